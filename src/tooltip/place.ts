import { native } from '../utils';
import { EDGE_PADDING, sideOf, type Placement } from './placement';
import { computePosition, flip, hide, inline, offset, shift, size } from '@floating-ui/dom';
import type { Rect } from '@floating-ui/dom';

/** Where the floating element should go if there is room. */
export interface Preference {
  placement: Placement;
  offset: number;
}

/** Where it went. */
export interface Outcome {
  placement: Placement;
  isAnchorHidden: boolean;
}

const TOWARDS_ANCHOR = { top: [0, 1], right: [-1, 0], bottom: [0, -1], left: [1, 0] } as const;

/** Puts the element beside its anchor. It awaits only microtasks, so it ends before the paint. */
export async function place(
  anchor: Element,
  floating: HTMLElement,
  preference: Preference,
  isCurrent: () => boolean,
): Promise<Outcome | undefined> {
  // Near the right edge, an element with no width of its own would be measured squeezed.
  moveTo(floating, 0, 0);
  const padding = EDGE_PADDING;
  const isBeside = TOWARDS_ANCHOR[sideOf(preference.placement)][0] !== 0;
  const { x, y, placement, middlewareData } = await computePosition(anchor, floating, {
    strategy: 'fixed',
    placement: preference.placement,
    middleware: [
      offset(preference.offset),
      anchor.getClientRects().length > 1 && inline(),
      // A narrow screen may have room on neither side, but has some above or below.
      flip({
        padding,
        crossAxis: 'alignment',
        fallbackAxisSideDirection: isBeside ? 'end' : 'none',
      }),
      shift({ padding }),
      size({
        padding,
        apply: ({ x, y, availableHeight, rects }) => {
          if (!isCurrent()) return;
          markMiddle(floating, rects.reference, x, y);
          setVariables(floating, {
            'available-height': `${Math.max(0, availableHeight)}px`,
            'anchor-width': `${rects.reference.width}px`,
          });
        },
      }),
      hide(),
    ],
  });
  if (!isCurrent()) return undefined;

  moveTo(floating, x, y);
  // An entrance is planned before the side is known. Keyframes that use these still get it right.
  const [towardsX, towardsY] = TOWARDS_ANCHOR[sideOf(placement)];
  setVariables(floating, { 'anchor-x': towardsX, 'anchor-y': towardsY });
  native(floating).dataset.placement = placement;
  return { placement, isAnchorHidden: !!middlewareData.hide?.referenceHidden };
}

/** Uses `left` and `top`, which leaves the transforms to the user and to transitions. */
function moveTo(floating: HTMLElement, x: number, y: number): void {
  const density = floating.ownerDocument.defaultView?.devicePixelRatio ?? 1;
  const crisp = (length: number): string => `${Math.round(length * density) / density}px`;
  Object.assign(native(floating).style, {
    position: 'fixed',
    margin: 0,
    inset: `${crisp(y)} auto auto ${crisp(x)}`,
  });
  // With `transition: all` it would fly in from the corner.
  for (const animation of floating.getAnimations() as CSSTransition[]) {
    if (/^(left|top|margin-.+)$/.test(animation.transitionProperty)) animation.finish();
  }
}

/** Where the middle of the anchor is, for an arrow in an element that is at `x` and `y`. */
function markMiddle(floating: HTMLElement, anchor: Rect, x: number, y: number): void {
  const { style, clientLeft, clientTop } = native(floating);
  style.setProperty('--_ap-anchor-middle-x', `${anchor.x + anchor.width / 2 - x - clientLeft}px`);
  style.setProperty('--_ap-anchor-middle-y', `${anchor.y + anchor.height / 2 - y - clientTop}px`);
}

function setVariables(floating: HTMLElement, values: Record<string, string | number>): void {
  for (const name in values)
    native(floating).style.setProperty(`--ap-${name}`, String(values[name]));
}
