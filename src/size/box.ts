import { isLaidOut } from '../scrollport/scroller';
import { escapingMargin, escapingOverlap, isInBlock, marginBeyond, px, type Edge } from './flow';

/** The room that an element takes, as CSS lengths in layout pixels, which no transform affects. */
export interface Box {
  width: number;
  height: number;
  /** These include the margins of children that reach out of the element. */
  marginTop: number;
  marginBottom: number;
}

/** @param isHeld A glide is keeping the children's margins in. */
export function measureBox(element: HTMLElement, isHeld: boolean): Box | undefined {
  const style = getComputedStyle(element);
  if (!isLaidOut(element) || style.height === 'auto') return undefined;
  const margin = (edge: Edge): number => {
    const own = px(style[`margin${edge}`]);
    return isHeld ? own : Math.max(own, escapingMargin(element, edge), 0) + Math.min(own, 0);
  };
  // On the way, negative margins stay inside as well, and the children reach out instead.
  const overlap = isHeld ? 0 : escapingOverlap(element, 'Top') + escapingOverlap(element, 'Bottom');
  const box: Box = {
    width: px(style.width),
    height: Math.max(px(style.height) + overlap, 0),
    marginTop: margin('Top'),
    marginBottom: margin('Bottom'),
  };

  // The margins around an empty block collapse through it, but not once it has a height.
  const isEmpty = !isHeld && !element.offsetHeight && /visible|clip/.test(style.overflowY);
  if (isEmpty && /^(block|list-item)$/.test(style.display) && isInBlock(element)) {
    const above = Math.max(box.marginTop, marginBeyond(element, 'Top'));
    const below = marginBeyond(element, 'Bottom');
    const gap = Math.max(box.marginBottom - above, below - above, 0);
    box.marginBottom = gap < below ? gap - below : gap;
  }
  return box;
}

/** Less than this is rounding. */
export const differs = (a: number, b: number): boolean => Math.abs(a - b) > 0.1;
