import { enqueue, READ, WRITE, type Job } from '../core';
import { onResize, readPositions, readSize, scrollersAround } from '../layout';
import { canPaint, px, type Undo } from '../utils';
import { createMeasurer, type FieldBox, type Measurer } from './createMeasurer';

type OnHeightChange = (height: number) => void;

/** Set on the element: the padding and border that its `height` includes, which CSS cannot read. */
export const EDGES = '--_ap-textarea-edges';

/** Keeps one field as tall as its text: by `field-sizing`, or else by measuring. */
export function createFitter() {
  let element: HTMLTextAreaElement | null = null;
  let measurer: Measurer | undefined;
  let report: OnHeightChange | undefined;
  let isStarted = false;
  let isQueued = false;
  let fittedSize: string | undefined;
  let reportedHeight: number | undefined;

  function* fit(): Job {
    isQueued = false;
    const field = element;
    const box = field && readFieldBox(field);
    fittedSize = undefined;
    if (!box) return;
    yield WRITE;
    field.style.setProperty(EDGES, `${box.edges}px`);
    if (measurer) yield* measurer.fit(box);
    yield READ;
    const size = readSize(field);
    // The width is the one that was measured for: the new height may have brought a scrollbar.
    fittedSize = JSON.stringify({ width: box.width, height: size?.height });
    yield WRITE;
    if (!size || size.height === reportedHeight || !isStarted) return;
    reportedHeight = size.height;
    report?.(size.height);
  }

  /** Fits the field before the next paint, together with all the others. */
  function refit(): void {
    if (!isStarted || isQueued) return;
    isQueued = true;
    enqueue(fit());
  }

  return {
    refit,
    ref: (field: HTMLTextAreaElement | null): void => void (element = field),
    start(): Undo | undefined {
      if (!element || !canPaint()) return undefined;
      isStarted = true;
      if (!CSS.supports('field-sizing', 'content')) measurer = createMeasurer(element, refit);
      refit();
      const unobserve = onResize(element, (size) => size === fittedSize || refit());
      return () => {
        isStarted = false;
        measurer?.stop();
        unobserve();
      };
    },
    /** For after each render. */
    update(onHeightChange?: OnHeightChange): void {
      report = onHeightChange;
      refit();
    },
  };
}

/** What surrounds the field's text, or nothing if the field is hidden. */
function readFieldBox(field: HTMLTextAreaElement): FieldBox | undefined {
  const size = readSize(field);
  if (!size) return undefined;
  const style = getComputedStyle(field);
  const borders = px(style.borderTopWidth) + px(style.borderBottomWidth);
  const vertical = borders + px(style.paddingTop) + px(style.paddingBottom);
  const edges = style.boxSizing === 'border-box' ? vertical : 0;
  const lost = field.offsetHeight - field.clientHeight;
  // Both heights are rounded, so a pixel between them is no scrollbar.
  const frame = (lost - borders > 1 ? lost : borders) + px(style.paddingBottom);
  const scroll = readPositions([field, ...scrollersAround(field)]);
  return {
    ...size,
    edges,
    outside: vertical - edges,
    frame,
    marginBottom: px(style.marginBottom),
    scroll,
  };
}
