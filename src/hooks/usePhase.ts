'use client';
import type { Phase } from '../phase/table';
import { EnclosingContext } from '../shared/hooks';
import { React } from '../shared/react';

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
  const read = (): Phase => enclosing?.controller.stateFor(enclosing.show) ?? 'entered';
  // Content that hydrates late must match the server's HTML, whatever has happened since.
  const readOnServer = (): Phase => (enclosing?.show === false ? 'exited' : 'entered');
  return React.useSyncExternalStore(subscribe, read, readOnServer);
}
