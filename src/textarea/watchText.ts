import { onResize } from '../layout/observe';
import { listen, shared, undoAll, windowOf, type Undo } from '../utils';

/** Calls back when script or a form reset changes the text, which fires no `input` event. */
export function watchText(field: HTMLTextAreaElement, onChange: () => void): Undo {
  const view = windowOf(field);
  const { setRangeText } = field;
  field.setRangeText = (...args: unknown[]) => {
    Reflect.apply(setRangeText, field, args);
    onChange();
  };
  let frame = 0;
  const onReset = (event: Event): void => {
    if (event.target !== field.form) return;
    onChange();
    // After a click on a reset button, even microtasks run before the text is reset.
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(onChange);
  };
  return undoAll([
    ...['value', 'defaultValue'].map((name) => afterSetting(field, name, onChange)),
    () => Reflect.deleteProperty(field, 'setRangeText'),
    listen(field.getRootNode(), 'reset', onReset, { capture: true }),
    () => view.cancelAnimationFrame(frame),
  ]);
}

function afterSetting(field: HTMLTextAreaElement, name: string, callback: () => void): Undo {
  // React has its own `value` on the element, by which it tells whether to call `onChange`.
  const own = Object.getOwnPropertyDescriptor(field, name);
  const inner = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), name);
  const set = (text: string): void => {
    inner?.set?.call(field, text);
    callback();
  };
  Object.defineProperty(field, name, { ...inner, set });
  return () =>
    own ? Object.defineProperty(field, name, own) : Reflect.deleteProperty(field, name);
}

/** For an element that is laid out, but is not seen and moves nothing. */
export const OUT_OF_SIGHT =
  'all:initial;position:fixed;top:0;left:0;height:0;overflow:hidden;visibility:hidden;';

/** For each document and font: who hears of its probe, which is on the page while anyone does. */
const probes = /* @__PURE__ */ new WeakMap<Document, Record<string, Probe>>();

interface Probe {
  page: Document;
  font: string;
  listeners: Set<() => void>;
}

/**
 * Calls back, before the paint, when text in this font changes size. One hidden line serves all the
 * fields that share the font. No event would do: WebKit fires none, and no browser does for a font
 * that is added already loaded.
 * @param font CSS declarations.
 */
export function watchFont(page: Document, font: string, onChange: () => void): Undo {
  if (!probes.has(page)) probes.set(page, {});
  const probe = (probes.get(page)![font] ??= { page, font, listeners: new Set() });
  probe.listeners.add(onChange);
  return undoAll([showProbe(probe), () => probe.listeners.delete(onChange)]);
}

const showProbe = /* @__PURE__ */ shared(({ page, font, listeners }: Probe) => {
  const line = page.documentElement.appendChild(page.createElement('span'));
  line.style.cssText = `${OUT_OF_SIGHT}white-space:pre;font-size:100px;${font}`;
  line.textContent = 'Wim 01';
  let isKnown = false;
  const report = (): unknown => (isKnown ? listeners.forEach((each) => each()) : (isKnown = true));
  return undoAll([() => line.remove(), onResize(line, report)]);
});
