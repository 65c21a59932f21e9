import type { Undo } from '../../shared/undo';
import { isContainer } from '../../size/flow';
import { addOffset, previewEnd, type End, type Tween } from '../../size/tween';
import type { Landmark, Places, PanelContainer } from './landmarks';

/** Less than this is rounding. */
const isOff = (length: number): boolean => Math.abs(length) > 0.06;

/**
 * With its panels posed at one end, finds what brings a site's landmarks to `goal`. Margins give
 * or take the room that is left over, each only if it is seen to help. Offsets do the rest.
 * @param undos Gets what takes the corrections off the page again.
 */
export function correct(around: PanelContainer, goal: Places, end: End, undos: Undo[]): Tween[] {
  const { container, panels, items, siblings, top, bottom, below } = around;
  const corrections: Tween[] = [];
  const keep = (tweens: Tween[]): void => {
    corrections.push(...tweens);
    undos.push(previewEnd(tweens, end));
  };
  const errorOf = (landmark: Landmark, axis: 'x' | 'y' = 'y'): number =>
    (goal.get(landmark)?.[axis] ?? NaN) - landmark.read()[axis];

  function absorb(find: () => Element[], margin: string, landmark: Landmark | undefined): void {
    const error = landmark ? errorOf(landmark) : 0;
    if (!landmark || !isOff(error)) return;
    const elements = find();
    const offsets = (by: number): Tween[] =>
      elements.map((element) => addOffset(element, margin, `${by}px`, end));
    const errorWith = (by: number): number => {
      const undo = previewEnd(offsets(by), end);
      const left = errorOf(landmark);
      undo();
      return left;
    };
    const left = errorWith(error);
    // Part of a margin may be lost where it collapses with another. A track stops when it is empty.
    const by = isOff(left) && !isOff(errorWith(error + left)) ? error + left : error - left;
    if (isOff(by) && Math.abs(by === error - left ? left : 0) < Math.abs(error)) keep(offsets(by));
  }

  const style = getComputedStyle(container);
  const hasLines = style.display.includes('grid') || style.flexWrap !== 'nowrap';
  absorb(() => panels.slice(0, 1), 'marginTop', top);
  for (const panel of hasLines ? [] : panels) {
    const next = siblings.find(({ element }) => element === items[items.indexOf(panel) + 1]);
    absorb(() => [panel], 'marginBottom', next);
  }
  if (isContainer(style)) {
    for (const line of [0, 1])
      absorb(() => linesOf(items).at(-1 - line) ?? [], 'marginBottom', bottom);
  }
  absorb(() => panels.slice(-1), 'marginBottom', bottom);
  absorb(() => panels.slice(-1), 'marginTop', bottom);
  absorb(() => panels.slice(-1), 'marginBottom', below);
  absorb(() => [container], 'marginBottom', below);

  keep(
    siblings.flatMap((landmark) => {
      const [x, y] = [errorOf(landmark, 'x'), errorOf(landmark)];
      return isOff(x) || isOff(y) ? offset(landmark.element, x, y, end) : [];
    }),
  );
  return corrections;
}

/** The items of a grid or a flex container, row by row. */
function linesOf(items: Element[]): Element[][] {
  const lines: Element[][] = [];
  let lineEnd = -Infinity;
  for (const item of items) {
    const { top, bottom } = item.getBoundingClientRect();
    if (top >= lineEnd - 0.5 && (top > lineEnd || bottom > top)) lines.push([]);
    lines.at(-1)?.push(item);
    lineEnd = Math.max(lineEnd, bottom);
  }
  return lines;
}

/** A transform does nothing to an inline box. */
function offset(element: Element, x: number, y: number, end: End): Tween {
  if (getComputedStyle(element).display !== 'inline') {
    return addOffset(element, 'translate', `${x}px ${y}px`, end);
  }
  const at = (each: End): Keyframe => {
    const share = Number(each === end);
    return { position: 'relative', left: `${x * share}px`, top: `${y * share}px` };
  };
  return { element, ends: [at(0), at(1)] };
}
