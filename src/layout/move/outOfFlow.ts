import { cancelling, hold } from '../../animation';
import { childrenOf, toPx, undoAll, type Undo } from '../../utils';
import { readSize, type Size } from '../readSize';
import { roundUp } from '../size/hold';
import { boxOf, ORIGIN, wayBack, type Point } from './geometry';
import { UNBOUNDED } from './move';

/** Holds an element out of the flow. */
export interface Pin {
  start(): void;
  /** Reads how far it is from `goal`. Returns the write that puts it there, with any more styles. */
  aim(goal: Point, scale?: Point, more?: Keyframe): Undo;
  stop: Undo;
}

/** @param size That of its border box. */
export function createPin(element: Element, style: Keyframe, size?: Size, { x, y } = ORIGIN): Pin {
  // Computed lengths are rounded, and a width a hair too small would wrap its last word.
  const width = size ? toPx(size.width + 0.01) : '';
  const sized = size && {
    ...UNBOUNDED,
    width,
    minWidth: width,
    maxWidth: width,
    height: toPx(size.height),
  };
  let animation: Animation | undefined;
  let written: string;
  const keyframeWith = (more?: Keyframe): Keyframe => ({
    ...sized,
    ...style,
    ...more,
    inset: `${toPx(+y.toFixed(2))} auto auto ${toPx(+x.toFixed(2))}`,
  });
  const write = (keyframe: Keyframe): void => {
    if (written === (written = JSON.stringify(keyframe))) return;
    (animation?.effect as KeyframeEffect | undefined)?.setKeyframes([keyframe, keyframe]);
  };
  return {
    start() {
      animation?.cancel();
      animation = hold(element, keyframeWith());
    },
    aim(goal, scale = { x: 1, y: 1 }, more) {
      const way = wayBack(goal, boxOf(element) ?? goal, scale);
      [x, y] = [x + way.x, y + way.y];
      return () => write(keyframeWith(more));
    },
    stop: () => animation?.cancel(),
  };
}

/** For a row that leaves. Out of its table, a row's cells make a table of their own, with other widths. */
export function createRowPin(row: Element): Pin {
  const own = createPin(row, { position: 'absolute' }, readSize(row));
  const box = row.getBoundingClientRect();
  const cells = [...(getComputedStyle(row).display === 'table-row' ? childrenOf(row) : [])].map(
    (cell) => {
      const { x, y } = cell.getBoundingClientRect();
      return {
        ...createPin(cell, { position: 'relative' }, readSize(cell)),
        x: x - box.x,
        y: y - box.y,
      };
    },
  );
  return {
    start: () => [own, ...cells].forEach((pin) => pin.start()),
    aim(goal, scale) {
      const now = boxOf(row) ?? goal;
      const writes = cells.map((cell) => cell.aim({ x: now.x + cell.x, y: now.y + cell.y }, scale));
      // Started again, it comes after the row's exit, and wins over any size in that.
      return undoAll([own.start, own.aim(goal, scale), ...writes]);
    },
    stop: undoAll([own, ...cells].map((pin) => pin.stop)),
  };
}

/** Reads the size of a grid's item. Returns the write that keeps it so, while it takes up no room. */
export function planWithoutRoom(element: Element): () => Undo {
  const { width, height } = getComputedStyle(element);
  const style = {
    width: roundUp(width),
    height,
    marginInlineEnd: `-${roundUp(width)}`,
    marginBottom: `-${height}`,
  };
  return () => cancelling([hold(element, style)]);
}
