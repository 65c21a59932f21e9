import { observe, type Reader } from '../../measure/observe';
import { readSize } from '../../measure/readSize';
import { enqueue, READ, WRITE, type Job } from '../../paint/batch';
import { canPaint } from '../../shared/dom';
import { afterFreeze } from '../../shared/freeze';
import { createMeasurer, type Measurer } from './createMeasurer';
import { readFieldBox } from './readFieldBox';
import { EDGES } from './rows';

type OnHeightChange = (height: number) => void;

/** Keeps one field as tall as its text, and reports its height. */
export interface Fitter {
  ref(element: HTMLTextAreaElement | null): void;
  /** Begins to follow the field, and returns what stops it. */
  start(): (() => void) | undefined;
  /** For after each render. */
  update(onHeightChange?: OnHeightChange): void;
  /** Fits the field before the next paint, together with all the others. */
  refit(): void;
}

/** Leaves the height to `field-sizing` where the browser has it, and measures elsewhere. */
export function createFitter(): Fitter {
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
    const setHeight = measurer?.measure(box);
    yield WRITE;
    field.style.setProperty(EDGES, `${box.edges}px`);
    if (setHeight) yield* setHeight;
    yield READ;
    const size = readSize(field);
    // The width is the one that was measured for: the new height may have brought a scrollbar.
    fittedSize = JSON.stringify({ width: box.width, height: size?.height });
    yield WRITE;
    if (!size || size.height === reportedHeight || !isStarted) return;
    reportedHeight = size.height;
    report?.(size.height);
  }

  function refit(): void {
    if (!isStarted || isQueued) return;
    isQueued = true;
    enqueue(fit());
  }

  function followSize(field: HTMLTextAreaElement): Reader {
    let seen: string | undefined;
    return () => {
      const size = JSON.stringify(readSize(field));
      if (size === seen) return undefined;
      seen = size;
      // Even a change of our own gets a write: `observe` then keeps it from raising a loop error.
      return () => {
        if (size !== fittedSize) refit();
      };
    };
  }

  return {
    refit,
    ref(field) {
      element = field;
    },
    start() {
      if (!element || !canPaint()) return undefined;
      isStarted = true;
      if (!CSS.supports('field-sizing', 'content')) measurer = createMeasurer(element, refit);
      refit();
      const unobserve = observe(element, followSize(element));
      return () =>
        afterFreeze(() => {
          isStarted = false;
          measurer?.stop();
          unobserve();
        });
    },
    update(onHeightChange) {
      report = onHeightChange;
      refit();
    },
  };
}
