/**
 * The deepest block at or below the line `y` of the viewport, then its ancestors inside `parent`.
 * Rows are taken to run downwards, so that a long history costs a few reads and not one for each.
 */
export function rowAt(parent: Element, y: number): Element[] {
  const { children } = parent;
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
  if (display !== 'contents') return element.getBoundingClientRect().bottom;

  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  return range.getBoundingClientRect().bottom;
}
