import { onCleanUp } from './mount';

const SOURCE = /\/(src|dist)\/(?!paint\/recordFrames)/;

/** Watches the timers, frame callbacks, listeners and observers that the kit's own code sets up. */
export function watchActivity() {
  const live = new Map<unknown, string>();
  const activity = { calls: 0, live: () => [...live.values()] };

  function patch(owner, method, wrap) {
    const original = owner[method];
    owner[method] = function (...args) {
      return wrap.call(this, (...changed) => original.apply(this, changed), ...args);
    };
    onCleanUp(() => (owner[method] = original));
  }
  // React's own work shows the kit further down its stack, so only the direct caller counts.
  const isFromKit = () =>
    SOURCE.test(
      new Error()
        .stack!.split('\n')
        .find((line) => /:\d+/.test(line) && !/activity\.ts/.test(line))!,
    );

  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    patch(window, start, (call, callback, ...rest) => {
      if (!isFromKit()) return call(callback, ...rest);
      const id = call(
        (...args) => {
          if (start !== 'setInterval') live.delete(start + id);
          if (start === 'requestAnimationFrame') activity.calls++;
          callback(...args);
        },
        ...rest,
      );
      live.set(start + id, start);
      return id;
    });
    patch(window, stop, (call, id) => (live.delete(start + id), call(id)));
  }

  let listeners: { target: EventTarget; type: string; listener: unknown }[] = [];
  // Vitest gives the window methods of its own, which go round the prototype.
  for (const owner of [EventTarget.prototype, window]) {
    patch(owner, 'addEventListener', function (call, type, listener, options) {
      if (isFromKit()) {
        const entry = { target: this ?? window, type, listener };
        listeners.push(entry);
        live.set(entry, `listener: ${type}`);
      }
      return call(type, listener, options);
    });
    patch(owner, 'removeEventListener', function (call, type, listener, options) {
      listeners = listeners.filter((entry) => {
        const isSame = entry.target === (this ?? window) && entry.listener === listener;
        return !(isSame && entry.type === type && live.delete(entry));
      });
      return call(type, listener, options);
    });
  }

  for (const { name, prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const targets = new Map<unknown, Set<Node>>();
    patch(prototype, 'observe', function (call, target, ...rest) {
      if (isFromKit()) {
        targets.set(this, (targets.get(this) ?? new Set<Node>()).add(target));
        live.set(this, name);
      }
      return call(target, ...rest);
    });
    patch(prototype, 'disconnect', function (call) {
      targets.delete(this);
      live.delete(this);
      return call();
    });
    if (!('unobserve' in prototype)) continue;
    patch(prototype, 'unobserve', function (call, target) {
      targets.get(this)?.delete(target);
      if (!targets.get(this)?.size) live.delete(this);
      return call(target);
    });
  }
  return activity;
}

/** As in a background tab: the document is hidden, and neither frames nor end events come. */
export function hideTab() {
  const { requestAnimationFrame } = window;
  window.requestAnimationFrame = () => 0;
  Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  const show = () => {
    window.requestAnimationFrame = requestAnimationFrame;
    delete (document as { hidden?: boolean }).hidden;
  };
  onCleanUp(show);
  return show;
}
