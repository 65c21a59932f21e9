'use client';
import { EnclosingContext, retentionOf, type Controller, type Phase } from '../core';
import { React, useIsomorphicLayoutEffect, warn } from '../utils';

/**
 * The enclosing transition's phase, or `entered` outside any. Only its callers re-render.
 * @returns The same as that transition's `data-phase`.
 */
export function usePhase(): Phase {
  const enclosing = React.useContext(EnclosingContext);
  const controller = enclosing?.controller;
  const subscribe = React.useCallback(
    (listener: () => void) => {
      if (controller) (controller.listeners ??= new Set()).add(listener);
      return () => controller?.listeners?.delete(listener);
    },
    [controller],
  );
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useIsomorphicLayoutEffect(() => () => warnIfUnmountedForExit(controller), [controller]);
  }
  const read = (): Phase => enclosing?.controller.stateFor(enclosing.show) ?? 'entered';
  // Content that hydrates late must match the server's HTML, whatever has happened since.
  const readOnServer = (): Phase => (enclosing?.show === false ? 'exited' : 'entered');
  return React.useSyncExternalStore(subscribe, read, readOnServer);
}

function warnIfUnmountedForExit(controller: Controller | undefined): void {
  if (controller?.state === 'exiting' || !retentionOf(controller)) return;
  const fault = 'its component is unmounted as soon as it is removed, so it never sees "exiting".';
  const fix =
    'Give freeze={false} to the Presence, Swap or AnimatedList, or style [data-phase] with CSS.';
  warn('usePhase', `${fault} ${fix}`);
}
