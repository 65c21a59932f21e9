import { listen, undoAll, windowOf, type Undo } from '../utils';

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
