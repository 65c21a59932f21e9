import { useSyncExternalStore } from 'react';

const neverChanges = () => (): void => {};
const no = (): boolean => false;
const yes = (): boolean => true;

/** True on the server and in the render that hydrates its HTML. */
export const useIsHydrating = (): boolean => useSyncExternalStore(neverChanges, no, yes);
