import type { Size } from '../measure/readSize';
import type { Point } from './geometry';

/** The transform that shows an element where it was seen: the "invert" of FLIP. */
export interface Inverse {
  property: 'translate' | 'transform';
  value: string;
  /** How far each of its coordinates is from its place. */
  path: number[];
}

export const invertPlace = ({ x, y }: Point): Inverse => ({
  property: 'translate',
  value: `${x}px ${y}px`,
  path: [x, y],
});

const EDGES = ['left', 'top', 'right', 'bottom'] as const;

/**
 * Takes a box from `now` back to `seen`, in place and size. Both are in viewport pixels.
 * @param size Its size in its own pixels, which differ from those inside a scaled ancestor.
 */
export function invertBox(seen: DOMRect, now: DOMRect, size: Size, origin: Point): Inverse {
  const scaleX = seen.width / now.width;
  const scaleY = seen.height / now.height;
  const x = ((seen.left - now.left) * size.width) / now.width - origin.x * (1 - scaleX);
  const y = ((seen.top - now.top) * size.height) / now.height - origin.y * (1 - scaleY);
  return {
    property: 'transform',
    value: `translate(${x}px,${y}px) scale(${scaleX},${scaleY})`,
    path: EDGES.map((edge) => seen[edge] - now[edge]),
  };
}

export const isNegligible = (path: number[]): boolean => Math.hypot(...path) < 0.1;
