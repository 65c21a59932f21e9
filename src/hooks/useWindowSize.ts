'use client';
import { listen, React } from '../utils';

export interface WindowSize {
  /** `innerWidth`, which includes a scrollbar. */
  width: number;
  /** `innerHeight`. */
  height: number;
}

const UNKNOWN: WindowSize = { width: 0, height: 0 };
let size = UNKNOWN;

function read(): WindowSize {
  const { innerWidth: width, innerHeight: height } = window;
  if (width !== size.width || height !== size.height) size = { width, height };
  return size;
}

const subscribe = (listener: () => void): (() => void) => listen(window, 'resize', listener);

/**
 * The size of the window, right in the first painted frame and in each one after.
 * @returns Zeros on the server and while hydrating.
 */
export const useWindowSize = (): WindowSize =>
  React.useSyncExternalStore(subscribe, read, () => UNKNOWN);
