import { React, useIsomorphicLayoutEffect, type Undo } from '../utils';
import { retentionOf } from './controller';
import type { Controller, Options, Starter } from './types';

/** What a transition tells those inside it. */
export interface Enclosing extends Pick<
  Options,
  'show' | 'keepMounted' | 'keepSpace' | 'isolates'
> {
  controller: Controller;
}

export const EnclosingContext = /* @__PURE__ */ React.createContext<Enclosing | undefined>(
  undefined,
);

/** Whether a transition that mounts now skips its entrance, unless its own `appear` asks for one. */
export const SkipEntranceContext = /* @__PURE__ */ React.createContext<
  ((isHydrating: boolean) => boolean) | undefined
>(undefined);

export const StarterContext = /* @__PURE__ */ React.createContext<Starter | undefined>(undefined);

export const useEnclosing = (): Controller | undefined =>
  React.useContext(EnclosingContext)?.controller;

/** Whether the enclosing transition has yet to start its entrance, and holds back those inside. */
export function useIsHeld(): boolean {
  const outer = React.useContext(EnclosingContext);
  return outer?.controller.stateFor(outer.show) === 'beforeEnter';
}

/** Runs a clean-up of the kit's at once or, in DOM that is retained, when that is released. */
export function afterRetention(controller: Controller | undefined, cleanUp: Undo): void {
  if (!retentionOf(controller)?.cleanUps.push(cleanUp)) cleanUp();
}

/** A layout effect for mounting, whose clean-up waits in that way. `effect` must be stable. */
export function useRetainedEffect(effect: () => Undo | undefined): void {
  const outer = useEnclosing();
  useIsomorphicLayoutEffect(() => {
    const cleanUp = effect();
    return cleanUp && afterRetention.bind(null, outer, cleanUp);
  }, [effect, outer]);
}
