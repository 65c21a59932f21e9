import { recordFrames } from 'afterpaint/testing';
import { onCleanUp } from '../../support';

/** Records `read` in each painted frame until the test ends. The array grows as they come. */
export function watchPaints<T>(read: () => T) {
  const seen: T[] = [];
  const controller = new AbortController();
  void recordFrames(() => seen.push(read()), { frames: Infinity, signal: controller.signal });
  onCleanUp(() => controller.abort());
  return seen;
}

/** Frame callbacks are never called for the rest of the test. Returns those still asked for. */
export function withholdFrames() {
  const { requestAnimationFrame, cancelAnimationFrame } = window;
  const pending = new Set<number>();
  let lastId = 1_000_000;
  window.requestAnimationFrame = () => (pending.add(++lastId), lastId);
  window.cancelAnimationFrame = (id) => void (pending.delete(id) || cancelAnimationFrame(id));
  onCleanUp(() => Object.assign(window, { requestAnimationFrame, cancelAnimationFrame }));
  return pending;
}

export function hideTab() {
  Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  onCleanUp(() => Reflect.deleteProperty(document, 'hidden'));
  document.dispatchEvent(new Event('visibilitychange'));
}
