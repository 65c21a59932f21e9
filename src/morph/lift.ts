import { cancelling, hold, IN_PLACE, startAnimation } from '../animation/animate';
import { onAfterPaint } from '../core/afterPaint';
import type { Point } from '../layout/move/geometry';
import { createPin } from '../layout/move/outOfFlow';
import { readSize, type Size } from '../layout/readSize';
import { portOf } from '../layout/scrollport/scroller';
import { escapingMargin, outerMargin } from '../layout/size/flow';
import { withoutEscapingMargin } from '../layout/size/hold';
import { undoAll, type Undo } from '../utils/basics';
import { computedValues, listen, overrideStyle, toPx, windowOf } from '../utils/dom';

/** What the browser's stylesheet would change about an element by making it a popover. */
const POPOVER_RESETS = ['border-style', 'border-width', 'padding', 'color', 'background-color'];

/** What decides the room that an element takes, and where it is seen. */
// prettier-ignore
const PLACEMENT = [
  'position', 'inset', 'margin', 'float', 'order', 'grid-area', 'place-self', 'vertical-align', 'transform', 'translate',
];

/** An element that has been taken out of the flow, with its focus, scroll offsets and animations. */
export interface Lifted {
  /** It keeps the element's room, and goes wherever that does. */
  spacer: HTMLElement;
  /** Reads how far the element is from `goal`. Returns the write that puts it there, cut to `clipper`. */
  aim(goal: Point, clipper?: Element): Undo;
  putBack: Undo;
}

/**
 * Reads what it takes to fix an element where it is. That frees it from the `overflow` of its
 * ancestors, and leaves it its place in the stack. In the top layer it is free of their opacity too.
 * @param seen For old content: the size at which it was seen, which it is cut to.
 */
export function planLift(element: HTMLElement, toTopLayer: boolean, seen?: Size): () => Lifted {
  const style = getComputedStyle(element);
  const size = readSize(element) as Size;
  const overflow = seen ? 'hidden' : style.overflow;
  // Any offset makes it the containing block of what is lifted inside it.
  const fixed = { ...IN_PLACE, position: 'fixed', translate: '0px', margin: 0, overflow };
  const pin = createPin(element, fixed, seen ?? size, element.getBoundingClientRect());
  const look = computedValues(element, POPOVER_RESETS);
  const spacer = element.ownerDocument.createElement('i');
  spacer.dataset.apMorph = '';
  overrideStyle(spacer, {
    all: 'initial',
    ...computedValues(element, PLACEMENT),
    display: /inline/.test(style.display) ? 'inline-block' : 'block',
    flex: 'none',
    width: toPx(size.width),
    height: toPx(size.height),
  });
  for (const edge of ['Top', 'Bottom'] as const) {
    if (escapingMargin(element, edge))
      overrideStyle(spacer, { [`margin-${edge}`]: toPx(outerMargin(element, edge)) });
  }
  // Out of the flow, it would keep in the margin that its first child has outside it.
  const firstChild = withoutEscapingMargin(element);

  return () => {
    element.before(spacer);
    pin.start();
    return {
      spacer,
      aim({ x, y }, clipper) {
        const box = element.getBoundingClientRect();
        const port = clipper && portOf(clipper);
        const insets = port
          ? [port.y - y, x + box.width - port.right, y + box.height - port.bottom, port.x - x]
          : [];
        const clipPath = `inset(${insets.map(toPx).join(' ')})`;
        return pin.aim({ x, y }, undefined, insets.some((each) => each > 0) ? { clipPath } : {});
      },
      putBack: undoAll([
        () => spacer.remove(),
        pin.stop,
        firstChild && cancelling([hold(...firstChild)]),
        toTopLayer && 'popover' in element ? showOnTop(element, look) : undefined,
      ]),
    };
  };
}

function showOnTop(element: HTMLElement, look: Record<string, string>): Undo {
  const swallow = (event: Event): void => event.stopImmediatePropagation();
  // The app has no popover here, and must not hear of one.
  const unlisten = undoAll(
    ['beforetoggle', 'toggle'].map((type) => listen(element, type, swallow, { capture: true })),
  );
  const restoreStyle = overrideStyle(element, look);
  element.popover = 'manual';
  element.showPopover();
  // A rule for the backdrops of the app's dialogs would apply to this one too.
  const noBackdrop = startAnimation(element, [{ opacity: 0 }], { pseudoElement: '::backdrop' });
  return () => {
    element.popover = null;
    noBackdrop.cancel();
    restoreStyle();
    onAfterPaint(unlisten, windowOf(element));
  };
}
