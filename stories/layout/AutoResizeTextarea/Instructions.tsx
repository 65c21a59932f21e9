import { AutoResizeTextarea, type AutoResizeTextareaProps } from 'afterpaint';

export function Instructions(props: AutoResizeTextareaProps) {
  return (
    <label className="demo card field">
      Delivery instructions
      <AutoResizeTextarea {...props} className="input" placeholder="Gate code, safe place…" />
    </label>
  );
}
