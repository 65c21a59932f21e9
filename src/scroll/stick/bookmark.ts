import { contentRectOf, readSize } from '../../layout';
import { isIn, isLaidOut, native } from '../../utils';

/** Returns the `scrollTop` that shows the marked row where it was, or nothing if it has gone. */
export type Bookmark = () => number | undefined;

/**
 * Marks what the reader sees now. Each answer is measured from this moment, so the rounding of
 * one scroll is never carried into the next.
 */
export function placeBookmark(scroller: Element, content: Element): Bookmark {
  const { top, height } = scroller.getBoundingClientRect();
  const distanceOf = measurer(scroller, content);
  const mark = (row: Element) => ({ row, distance: distanceOf(row) });
  const first = rowAt(content, top).slice(0, 1).map(mark);
  const middle = rowAt(content, top + height / 2).map(mark);

  // At the start, the first thing in view may be a heading or a "load earlier" button, which stays
  // above the history that is added. The row to hold is then the one that the history pushes down.
  const isAtStart = scroller.scrollTop < scroller.clientHeight / 2;
  const indexes = isAtStart ? middle.map(({ row }) => [row, indexOf(row)] as const) : [];

  return () => {
    const hasHistoryCome = indexes.some(([row, index]) => indexOf(row) > index);
    const held = (hasHistoryCome ? middle : [...first, ...middle]).find(
      ({ row }) => isIn(content, row) && isLaidOut(row),
    );
    return held && scroller.scrollTop + measurer(scroller, content)(held.row) - held.distance;
  };
}

/** How far rows are below the top of the scroller, in its own pixels: before any scale or zoom. */
function measurer(scroller: Element, content: Element): (row: Element) => number {
  const { top } = scroller.getBoundingClientRect();
  const scale = content.getBoundingClientRect().height / (readSize(content)?.height ?? 0) || 1;
  return (row) => (row.getBoundingClientRect().top - top) / scale;
}

function indexOf(row: Element): number {
  let index = 0;
  for (let at = row.previousElementSibling; at; at = at.previousElementSibling) index++;
  return index;
}

/**
 * The deepest block at or below the line `y` of the viewport, then its ancestors inside `parent`.
 * Rows are taken to run downwards, so that a long history costs a few reads and not one for each.
 */
function rowAt(parent: Element, y: number): Element[] {
  const { children } = native(parent);
  let found: Element | undefined;
  let low = 0;
  let high = children.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    let index = middle;
    let bottom: number | undefined;
    while (index < high && (bottom = bottomOf(children[index]!)) === undefined) index++;

    if (bottom !== undefined && bottom <= y) low = index + 1;
    else {
      if (bottom !== undefined) found = children[index];
      high = middle;
    }
  }
  return found ? [...rowAt(found, y), found] : [];
}

/** Returns nothing for an element that does not simply move with the content around it. */
function bottomOf(element: Element): number | undefined {
  const { display, position } = getComputedStyle(element);
  if (display === 'none' || display === 'inline') return undefined;
  if (position !== 'static' && position !== 'relative') return undefined;
  if (element.getAnimations().some(({ playState }) => playState !== 'finished')) return undefined;
  return (display === 'contents' ? contentRectOf(element) : element.getBoundingClientRect()).bottom;
}
