import { cancelling, hold, IN_PLACE, startAnimation } from '../animation';
import { onAfterPaint, READ, WRITE, type Job } from '../core';
import { createPin, escapingMargin, isInFlow, isInWindow, isNegligible } from '../layout';
import { outerMargin, portOf, readSize, wayBack, withoutEscapingMargin, zoomOf } from '../layout';
import type { Point, Size } from '../layout';
import { childrenOf, computedValues, listen, parentBox, toPx, undoAll, windowOf } from '../utils';
import type { Undo } from '../utils';

/** What the browser's and the app's rules for `[popover]` may change. It is held as it was. */
// prettier-ignore
const LOOK = [
  'display', 'visibility', 'opacity', 'color', 'background', 'font', 'textAlign', 'gap',
  'paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft', 'borderStyle', 'borderWidth',
  'borderColor', 'borderRadius', 'outline', 'boxShadow', 'filter', 'backdropFilter',
];

/** An element that has been taken out of the flow, with its focus, scroll offsets and animations. */
export interface Lifted {
  /** Where its place in the layout is now. That goes wherever its parent does. */
  place(): Point;
  /** Reads how far the element is from `goal`. Returns the write that puts it there, cut to `clipper`. */
  aim(goal: Point, clipper?: Element): Undo;
  putBack: Undo;
}

/**
 * A job, to be started in a read, that fixes an element where it is. That frees it from the `overflow`
 * of its ancestors, and leaves it its place in the stack. In the top layer it is free of their opacity
 * too. Animations hold every style, so no element is added and the app's inline styles are not touched.
 * @param seen For old content: the size at which it was seen, which it is cut to.
 */
export function* lift(element: HTMLElement, toTopLayer: boolean, seen?: Size): Job<Lifted> {
  const style = getComputedStyle(element);
  const parent = parentBox(element)!;
  const box = element.getBoundingClientRect();
  const zoom = zoomOf(parent, parent.getBoundingClientRect());
  const overflow = seen ? 'hidden' : style.overflow;
  // Any offset makes it the containing block of what is lifted inside it.
  const fixed = { ...IN_PLACE, position: 'fixed', translate: '0px', margin: 0, overflow };
  const pin = createPin(element, fixed, seen ?? readSize(element), box);
  const room = isInFlow(style) ? noteRoom(element, parent, zoom) : undefined;
  // Out of the flow, the element would keep in the margin that its first child has outside it.
  const firstChild = withoutEscapingMargin(element);
  const look = toTopLayer && 'showPopover' in element ? computedValues(element, LOOK) : undefined;

  yield WRITE;
  const holds = [room?.parent, firstChild].flatMap((each) => (each ? hold(...each) : []));
  pin.start();
  const hide = look && showOnTop(element);
  yield READ;
  const outer = parent.getBoundingClientRect();
  const x = (box.x - outer.x) / zoom + parent.scrollLeft;
  const y = (box.y - outer.y) / zoom + parent.scrollTop;
  const changed = Object.entries(look ?? {}).filter(
    ([name, value]) => style[name as 'color'] !== value,
  );
  const shifted = room?.shiftedSiblings() ?? [];
  yield WRITE;
  if (changed[0]) holds.push(hold(element, Object.fromEntries(changed)));
  holds.push(...shifted.map((each) => hold(...each)));
  pin.start();

  return {
    place() {
      const now = parent.getBoundingClientRect();
      const scale = zoomOf(parent, now);
      return {
        x: now.x + (x - parent.scrollLeft) * scale,
        y: now.y + (y - parent.scrollTop) * scale,
      };
    },
    aim(goal, clipper) {
      const { width, height } = element.getBoundingClientRect();
      const port = clipper && portOf(clipper);
      const insets = port
        ? [
            port.y - goal.y,
            goal.x + width - port.right,
            goal.y + height - port.bottom,
            port.x - goal.x,
          ]
        : [];
      const clipPath = `inset(${insets.map(toPx).join(' ')})`;
      return pin.aim(goal, undefined, insets.some((each) => each > 0) ? { clipPath } : {});
    },
    putBack: undoAll([pin.stop, cancelling(holds), hide]),
  };
}

type Hold = [Element, Keyframe];

/** Reads what keeps an element's parent and siblings as they are, once it is out of the flow. */
function noteRoom(
  element: Element,
  parent: Element,
  zoom: number,
): { parent: Hold; shiftedSiblings(): Hold[] } {
  const siblings = childrenOf(parent).filter((each) => each !== element);
  const boxes = siblings.map((each) => each.getBoundingClientRect());
  const held: Keyframe = computedValues(parent, ['width', 'height']);
  for (const edge of ['Top', 'Bottom'] as const) {
    if (!escapingMargin(parent as HTMLElement, edge)) continue;
    // The parent takes over a margin that reaches out of it, and keeps the next child's in.
    held[`margin${edge}`] = toPx(outerMargin(parent, edge));
    held.alignContent = 'start';
  }
  return {
    parent: [parent, held],
    shiftedSiblings: () =>
      siblings.flatMap((sibling, index): Hold[] => {
        const [was, now] = [boxes[index]!, sibling.getBoundingClientRect()];
        const { x, y } = wayBack(was, now, { x: zoom, y: zoom });
        const isSeen = isInWindow(sibling, was) || isInWindow(sibling, now);
        return isSeen && !isNegligible([x, y])
          ? [[sibling, { transform: `translate(${x}px,${y}px)`, composite: 'add' }]]
          : [];
      }),
  };
}

function showOnTop(element: HTMLElement): Undo {
  const swallow = (event: Event): void => event.stopImmediatePropagation();
  // The app has no popover here, and must not hear of one.
  const unlisten = undoAll(
    ['beforetoggle', 'toggle'].map((type) => listen(element, type, swallow, { capture: true })),
  );
  const withoutCssAnimations = (change: () => void): void => {
    const playing = element.getAnimations();
    change();
    for (const each of element.getAnimations()) if (!playing.includes(each)) each.cancel();
  };
  withoutCssAnimations(() => {
    element.setAttribute('popover', 'manual');
    element.showPopover();
  });
  // A rule for the backdrops of the app's dialogs would apply to this one too.
  const noBackdrop = startAnimation(element, [{ opacity: 0 }], { pseudoElement: '::backdrop' });
  return () => {
    withoutCssAnimations(() => element.removeAttribute('popover'));
    noBackdrop.cancel();
    onAfterPaint(unlisten, windowOf(element));
  };
}
