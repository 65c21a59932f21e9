import { listen, windowOf } from '../../shared/dom';

/** Calls back when script or a form reset changes the text, which fires no `input` event. */
export function watchText(field: HTMLTextAreaElement, onChange: () => void): () => void {
  const stops = [
    afterSetting(field, 'value', onChange),
    afterSetting(field, 'defaultValue', onChange),
    afterSetRangeText(field, onChange),
    afterReset(field, onChange),
  ];
  return () => stops.forEach((stop) => stop());
}

function afterSetting(
  field: HTMLTextAreaElement,
  name: 'value' | 'defaultValue',
  callback: () => void,
): () => void {
  // React has its own `value` on the element, by which it tells whether to call `onChange`.
  const own = Object.getOwnPropertyDescriptor(field, name);
  const inner = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), name);
  Object.defineProperty(field, name, {
    ...inner,
    set(text: string) {
      inner?.set?.call(field, text);
      callback();
    },
  });
  return () =>
    own ? Object.defineProperty(field, name, own) : Reflect.deleteProperty(field, name);
}

function afterSetRangeText(field: HTMLTextAreaElement, callback: () => void): () => void {
  const { setRangeText } = field;
  field.setRangeText = (...args: unknown[]) => {
    Reflect.apply(setRangeText, field, args);
    callback();
  };
  return () => Reflect.deleteProperty(field, 'setRangeText');
}

function afterReset(field: HTMLTextAreaElement, callback: () => void): () => void {
  const view = windowOf(field);
  const root = field.getRootNode();
  let frame = 0;
  const onReset = (event: Event): void => {
    if (event.target !== field.form) return;
    callback();
    // After a click on a reset button, even microtasks run before the text is reset.
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(callback);
  };
  const stopListening = listen(root, 'reset', onReset, { capture: true });
  return () => {
    stopListening();
    view.cancelAnimationFrame(frame);
  };
}
