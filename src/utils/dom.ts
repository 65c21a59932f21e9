import type { Undo } from './basics';

/** False on the server and in simulated DOMs. happy-dom has an `animate()`, but no CSS animations. */
export const canPaint = (): boolean => 'CSSAnimation' in globalThis;

/** The element's own window, which in an iframe or a pop-up is not the global one. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView ?? window;

/** A ref may also be given a class instance or an imperative handle. */
export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | null)?.nodeType === 1;

/** An element's own properties and methods. On a form, a field of the same name would hide each. */
export const native = <Target extends Node | null | undefined>(element: Target): Target =>
  element?.nodeName === 'FORM'
    ? new Proxy(element, {
        get(form, name) {
          const value = Reflect.get(Object.getPrototypeOf(form), name, form);
          return value?.bind?.(form) ?? value;
        },
      })
    : element;

export const isIn = (outer: Node, inner: Node | null | undefined): boolean =>
  native(outer).contains(inner ?? null);

export const phaseOf = (element: Element): string | null => element.getAttribute('data-phase');

/** An unchanged phase is not written again, since that would wake the app's mutation observers. */
export function setPhase(element: Element, phase: string): void {
  if (phaseOf(element) !== phase) element.setAttribute('data-phase', phase);
}

export const toPx = (length: number): string => `${length}px`;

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

/**
 * A timer for an element's window. It runs there and here, and the first to ring wins: behind a
 * pop-up this window's timers are throttled, and those of a window that is closed never ring.
 */
export function startTimer(view: Window, callback: () => void, time?: number): Undo {
  const ring = (): void => {
    stop();
    callback();
  };
  const there = view.setTimeout(ring, time);
  const here = view === window ? there : setTimeout(ring, time);
  const stop = (): void => {
    view.clearTimeout(there);
    clearTimeout(here);
  };
  return stop;
}

/** Sets inline styles that win over any stylesheet. Returns what brings the user's own back. */
export function overrideStyle(element: Element, values: Record<string, string>): Undo {
  const { style } = native(element as HTMLElement);
  const textBefore = style.cssText;
  // The browser takes shorthands apart, and the app may set any one longhand in the meantime.
  const { style: longhands } = document.createElement('i');
  for (const name in values)
    for (const each of [style, longhands]) each.setProperty(name, values[name]!, 'important');
  const [textAfter, namesAfter] = [style.cssText, Array.from(style)];

  return () => {
    const isChanged = style.cssText !== textAfter;
    const removed = namesAfter.filter((name) => !Array.from(style).includes(name));
    for (const name of Array.from(longhands))
      if (style.getPropertyPriority(name)) style.removeProperty(name);
    // Only the whole text brings back a shorthand that holds a `var()`. The app's newer values follow it.
    style.cssText = textBefore + (isChanged ? style.cssText : '');
    for (const name of removed) style.removeProperty(name);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}

/** Sets an attribute. Returns what brings the user's own back, unless the app has set another by then. */
export function overrideAttribute(element: Element, name: string, value = ''): Undo {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => {
    if (element.getAttribute(name) !== value) return;
    if (before === null) element.removeAttribute(name);
    else element.setAttribute(name, before);
  };
}

export const precedes = (a: Node, b: Node): boolean =>
  !!(a.compareDocumentPosition(b) & /* DOCUMENT_POSITION_FOLLOWING */ 4);

/** Not `children`, which on a form is the field of that name. */
export function childrenOf(parent: Element | null): Element[] {
  const all = [];
  for (let child = parent?.firstElementChild; child; child = child.nextElementSibling)
    all.push(child);
  return all;
}

export const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The nearest ancestor that has a box. */
export function parentBox(element: Element): Element | undefined {
  const parent = parentOf(element);
  return parent && getComputedStyle(parent).display === 'contents' ? parentBox(parent) : parent;
}

/** Calls back, in a microtask, when anything in the element's subtree changes. */
export function onMutation(
  element: Element,
  callback: (records: MutationRecord[]) => void,
  kinds: MutationObserverInit = { childList: true, characterData: true, attributes: true },
): Undo {
  const observer = new (windowOf(element).MutationObserver)(callback);
  observer.observe(element, { subtree: true, ...kinds });
  return () => observer.disconnect();
}

/** The computed colour of a background that is not there. */
export const CLEAR = 'rgba(0, 0, 0, 0)';

/** An element, and all those inside it that match. */
export const allIn = (element: Element, selector = '*'): Element[] => [
  element,
  ...element.querySelectorAll(selector),
];

/** The computed values of these properties. */
export function computedValues(element: Element, names: string[]): Record<string, string> {
  const style = getComputedStyle(element) as unknown as Record<string, string>;
  const values: typeof style = {};
  for (const name of names) values[name] = style[name] as string;
  return values;
}

// `getComputedStyle` forces a layout for these properties; the style map does not.
export const computedValue = (element: Element, property: string): string =>
  String(
    element.computedStyleMap?.().get(property) ??
      getComputedStyle(element).getPropertyValue(property),
  );

export const hasOwn = (element: Element, property: string): boolean =>
  computedValue(element, property) !== 'none';

/** False under `display: none`, and out of the document. */
export const isLaidOut = (element: Element): boolean => element.getClientRects().length > 0;

/** A computed length in layout pixels, which no transform affects. */
export const px = (length: string | undefined): number => parseFloat(length as string) || 0;
