import { shared } from '../../shared/undo';
import { isElement, isInFlow, px } from '../../size/flow';
import { addOffset, type Tween } from '../../size/tween';

// A table's row is never lower than its cells, nor a cell than its content. What can be given back
// is the cell's padding, and a negative margin at the end of its content.

const spacers = /* @__PURE__ */ new WeakMap<Element, Element>();

/** The last child of a cell, if that is a block and so can have such a margin. */
function lastBlockOf(cell: Element): Element | undefined {
  const last = cell.lastChild;
  const style = isElement(last) && getComputedStyle(last);
  const isBlock = style && isInFlow(style) && !/inline|contents/.test(style.display);
  return isBlock ? (last as Element) : undefined;
}

const keepSpacers = /* @__PURE__ */ shared((row: Element) => () => {
  for (const cell of row.children) spacers.get(cell)?.remove();
});

/** Ends each cell that ends in text with an empty block, until the result is called. */
export function addSpacers(row: Element): () => void {
  for (const cell of [...row.children].filter((each) => !lastBlockOf(each))) {
    spacers.set(cell, spacers.get(cell) ?? row.ownerDocument.createElement('div'));
    cell.append(spacers.get(cell) as Element);
  }
  return keepSpacers(row);
}

/** From shut to open. Read them at the natural size, with the spacers in place. */
export const cellTweens = (row: Element): Tween[] =>
  [...row.children].flatMap((cell) => {
    const { height, paddingTop, paddingBottom, boxSizing } = getComputedStyle(cell);
    const content =
      px(height) - (boxSizing === 'border-box' ? px(paddingTop) + px(paddingBottom) : 0);
    const steady = { overflowY: 'clip' };
    const own: Tween = {
      element: cell,
      ends: [
        { ...steady, height: 0, paddingTop: 0, paddingBottom: 0 },
        { ...steady, height, paddingTop, paddingBottom },
      ],
    };
    const last = lastBlockOf(cell);
    return last ? [own, addOffset(last, 'marginBottom', `${-content}px`)] : own;
  });
