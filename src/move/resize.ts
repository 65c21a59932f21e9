import { startWithNextFrame } from '../playback/clock';
import type { RunningAnimation } from '../playback/retarget';
import type { Timing } from '../playback/timing';
import { toPx } from '../shared/toPx';

/** A box on its way to its new size. It is laid out at each size, and so is never stretched. */
export interface Resize extends RunningAnimation {
  animations: Animation[];
  /** The size that it is heading for. */
  goal: number[];
}

export type Pair = [width: number, height: number];

/**
 * Reads, at its natural size, what it takes to start a box at another. Its margins make up the
 * difference, so nothing around it moves. The pairs are the size of its border box, and how much
 * larger it starts.
 * @returns The write.
 */
export function planResize(
  element: HTMLElement,
  [width, height]: Pair,
  [wider, taller]: Pair,
  radius: string,
  timing: Timing,
): () => Animation[] {
  const style = getComputedStyle(element);
  const steady: Keyframe = {
    boxSizing: 'border-box',
    flex: 'none',
    minWidth: 0,
    minHeight: 0,
    maxWidth: 'none',
    maxHeight: 'none',
  };
  const grows = wider < 0 || taller < 0;
  if (style.overflow === 'visible' && grows) steady.overflow = 'clip';
  const inside =
    element.clientHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);
  if (inside < 2 * parseFloat(style.fontSize)) steady.whiteSpace = 'nowrap';

  const at = (share: number, borderRadius: string): Keyframe => ({
    ...steady,
    width: toPx(Math.max(width + wider * share, 0)),
    height: toPx(Math.max(height + taller * share, 0)),
    marginRight: toPx(parseFloat(style.marginRight) - wider * share),
    borderRadius,
  });
  const parts: [Element, Keyframe[]][] = [
    [element, [at(1, radius), at(0, style.borderRadius)]],
    [element, roomBelow(element, taller)],
  ];
  // The items of a flex box would be squeezed into the room that there is at first.
  const main = style.flexDirection.startsWith('row') ? 'Width' : 'Height';
  if (grows && style.display.includes('flex') && element.childElementCount > 1) {
    // Those that travel see to their own size.
    for (const child of element.querySelectorAll(
      ':scope>:not(.ap-animated-layout,.ap-shared-element)',
    )) {
      const least = { [`min${main}`]: getComputedStyle(child).getPropertyValue(main) };
      parts.push([child, [least, least]]);
    }
  }
  return () =>
    parts.map(([part, keyframes]) =>
      startWithNextFrame(part.animate(keyframes, { ...timing, fill: 'backwards' })),
    );
}

/** The bottom margin. Between blocks it merges with the next one's, unless it is negative. */
function roomBelow(element: Element, taller: number): Keyframe[] {
  const beyond = marginBeyond(element);
  const last = Math.max(marginBelow(element), beyond || -Infinity);
  const first = last - taller;
  const at = (margin: number, offset: number): Keyframe => ({ marginBottom: toPx(margin), offset });
  if (first >= beyond || !beyond) return [at(first, 0), at(last, 1)];
  const turn = (beyond - first) / taller;
  return [at(first - beyond, 0), at(0, turn), at(beyond, turn), at(last, 1)];
}

const endTogether = (a: Element, b: Element): boolean =>
  a.getBoundingClientRect().bottom === b.getBoundingClientRect().bottom;

/** Its own, or that of a last child which comes out through it until it is given a height. */
function marginBelow(element: Element): number {
  const child = element.lastElementChild;
  const escaping = child && endTogether(child, element) && marginBelow(child);
  return Math.max(parseFloat(getComputedStyle(element).marginBottom), escaping || -Infinity);
}

/** The greatest margin that its bottom margin merges with. */
function marginBeyond(element: Element): number {
  const { nextElementSibling: next, parentElement: parent } = element;
  const style = getComputedStyle(element);
  const isInBlock = parent && !/flex|grid/.test(getComputedStyle(parent).display);
  if (!isInBlock || /inline|absolute|fixed/.test(style.display + style.position)) return 0;
  if (next) return parseFloat(getComputedStyle(next).marginTop);
  return endTogether(element, parent)
    ? Math.max(parseFloat(getComputedStyle(parent).marginBottom), marginBeyond(parent))
    : 0;
}
