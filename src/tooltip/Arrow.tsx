import { React, type CSSProperties, type ReactElement } from '../utils';
import { sideOf, type Placement } from './placement';

const SIZE = 'var(--ap-tooltip-arrow-size, 8px)';

/** For each side of the anchor: where on the tooltip's edge the arrow sits, and how it is turned. */
const POSITIONS = {
  top: { top: '100%', rotate: '45deg' },
  right: { left: 0, rotate: '135deg' },
  bottom: { top: 0, rotate: '225deg' },
  left: { left: '100%', rotate: '315deg' },
};

/** It faces the middle of the anchor, but keeps off the tooltip's rounded corners. */
const along = (axis: 'x' | 'y'): string =>
  `clamp(min(${SIZE} + 4px, 50%), var(--_ap-anchor-middle-${axis}, 50%), max(100% - ${SIZE} - 4px, 50%))`;

/** The outer half of a turned square, in the tooltip's own colours. */
export function Arrow({ placement }: { placement: Placement }): ReactElement {
  const style: CSSProperties = {
    position: 'absolute',
    left: along('x'),
    top: along('y'),
    boxSizing: 'content-box',
    width: SIZE,
    height: SIZE,
    translate: '-50% -50%',
    border: 'inherit',
    background: 'inherit',
    clipPath: 'polygon(100% 0, 100% 100%, 0 100%)',
    ...POSITIONS[sideOf(placement)],
  };
  return <span className="ap-tooltip-arrow" style={style} aria-hidden />;
}
