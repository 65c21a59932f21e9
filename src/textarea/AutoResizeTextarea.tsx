'use client';
import { useRetainedEffect } from '../core';
import { mergeProps, quote, React, useIsHydrating, useIsomorphicLayoutEffect } from '../utils';
import { useMergedRef, warn } from '../utils';
import type { CSSProperties, Lenient } from '../utils';
import { createFitter, EDGES } from './createFitter';

/** The props of a `<textarea>`, and these. */
export interface AutoResizeTextareaProps extends React.ComponentPropsWithoutRef<'textarea'> {
  /**
   * The fewest rows to show. `rows` means the same.
   * @default 1
   */
  minRows?: number | undefined;
  /**
   * The most rows to show. Longer text scrolls.
   * @default Infinity
   */
  maxRows?: number | undefined;
  /** Gets the height of the border box in pixels, before the paint: the first, and each new one. */
  onHeightChange?: ((height: number) => void) | undefined;
}

const NAME = 'AutoResizeTextarea';

/** A textarea that is as tall as its text in every painted frame. */
export const AutoResizeTextarea = /* @__PURE__ */ React.forwardRef<
  HTMLTextAreaElement,
  Lenient<AutoResizeTextareaProps>
>(function AutoResizeTextarea({ minRows, maxRows, onHeightChange, ...props }, forwardedRef) {
  const [fitter] = React.useState(createFitter);
  const ref = useMergedRef(fitter.ref, forwardedRef);
  useRetainedEffect(fitter.start);
  // Any render may have changed the text or the font.
  useIsomorphicLayoutEffect(() => fitter.update(onHeightChange || undefined));

  const { min, max } = resolveRows(minRows ?? props.rows, maxRows);
  // Until script has read the padding, only `rows` gives an empty field its exact height.
  const isSizedByRows = useIsHydrating() && min > 1 && !(props.value ?? props.defaultValue);
  const style: CSSProperties = {
    fieldSizing: isSizedByRows ? undefined : 'content',
    // `field-sizing` would have the width follow the text too. A `width` would beat the user's class.
    contain: 'inline-size',
    containIntrinsicInlineSize: `${props.cols ?? 20}ch`,
    minHeight: min > 1 ? heightOfRows(min) : undefined,
    maxHeight: max < Infinity ? heightOfRows(max) : undefined,
    resize: 'none',
    ...props.style,
    height: 'auto',
  };
  // Not a native listener: that runs before `onChange`, and a render from `onHeightChange` in
  // between would put a controlled field's old value back.
  const own = { className: 'ap-auto-resize-textarea', onInput: fitter.refit };

  return <textarea {...mergeProps(props, own)} ref={ref} rows={Math.floor(min)} style={style} />;
});

/** The CSS height that shows this many rows, in whatever font the element has. */
const heightOfRows = (rows: number): string => `calc(${rows}lh + var(${EDGES}, 0px))`;

/** The limits that the props ask for, with defaults in place of bad values. */
function resolveRows(minRows?: number, maxRows?: number): { min: number; max: number } {
  const min = rowsOr(1, 'minRows', minRows);
  const max = rowsOr(Infinity, 'maxRows', maxRows);
  if (process.env.NODE_ENV !== 'production' && max < min) {
    const fix = 'Raise maxRows or lower minRows.';
    warn(NAME, `maxRows is ${max}, below minRows, so it stays at ${min} rows. ${fix}`);
  }
  return { min, max: Math.max(min, max) };
}

function rowsOr(fallback: number, prop: string, value: unknown): number {
  const rows = Number(value ?? fallback);
  if (rows === fallback || (rows >= 1 && rows < Infinity)) return rows;
  if (process.env.NODE_ENV !== 'production')
    warn(NAME, `${prop} is ${quote(value)}, so it is ignored. Give a number of rows, 1 or more.`);
  return fallback;
}
