import { readSize } from '../measure/readSize';
import { cancelling, hold } from '../playback/animate';
import type { Undo } from '../shared/basics';
import { roundUp } from '../size/hold';
import { boxOf, ORIGIN, wayBack, type Point } from './geometry';
import { UNBOUNDED } from './move';

/** Holds a leaving row out of the flow, at the size that it had. */
export interface Pin {
  start(): void;
  /** Reads how far it is from `seen`. Returns the write that puts it there. */
  aim(seen: Point, scale: Point): () => void;
  stop(): void;
}

/** Measures a row that is still in the flow. */
export function createPin(node: Element, position = 'absolute'): Pin {
  const style: Keyframe = { ...UNBOUNDED, position, right: 'auto', bottom: 'auto' };
  const size = readSize(node);
  if (size) {
    style.width = `${size.width}px`;
    style.height = `${size.height}px`;
  }
  // Out of its table, a row's cells make a table of their own, with other widths and spacing.
  const isTableRow = getComputedStyle(node).display === 'table-row';
  const box = node.getBoundingClientRect();
  const cells = (isTableRow ? [...node.children] : []).map((cell) => {
    const { x, y } = cell.getBoundingClientRect();
    return { pin: createPin(cell, 'relative'), x: x - box.x, y: y - box.y };
  });

  let place = ORIGIN;
  let animation: Animation | undefined;
  const moveBy = ({ x, y }: Point): void => {
    place = { x: place.x + x, y: place.y + y };
    animation?.cancel();
    animation = hold(node, { ...style, left: `${place.x}px`, top: `${place.y}px` });
  };

  return {
    start() {
      moveBy(ORIGIN);
      for (const { pin } of cells) pin.start();
    },
    aim(seen, scale) {
      const now = boxOf(node) ?? seen;
      const writes = cells.map(({ pin, x, y }) => pin.aim({ x: now.x + x, y: now.y + y }, scale));
      return () => {
        moveBy(wayBack(seen, now, scale));
        for (const write of writes) write();
      };
    },
    stop() {
      animation?.cancel();
      for (const { pin } of cells) pin.stop();
    },
  };
}

/** A row that leaves out of view has no size or place to keep, and costs no measuring. */
export function createUnseenPin(node: Element): Pin {
  let animation: Animation | undefined;
  return {
    start: () => void (animation = hold(node, { position: 'fixed', opacity: 0 })),
    aim: () => () => {},
    stop: () => animation?.cancel(),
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
