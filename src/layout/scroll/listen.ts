/** Listens without ever holding up a scroll. Returns what stops it. */
export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  { capture = false } = {},
): () => void {
  target.addEventListener(type, listener as EventListener, { capture, passive: true });
  return () => target.removeEventListener(type, listener as EventListener, { capture });
}
