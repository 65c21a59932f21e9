import type { Undo } from './undo';

/** Adds an event listener. Returns what removes it. */
export function listen<E extends Event>(
  target: EventTarget | undefined,
  type: string,
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): Undo {
  target?.addEventListener(type, listener as EventListener, options);
  return () => target?.removeEventListener(type, listener as EventListener, options);
}
