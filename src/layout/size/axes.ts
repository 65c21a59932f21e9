/** The names of things along one axis. */
export interface Axis {
  size: 'height' | 'width';
  minSize: 'minHeight' | 'minWidth';
  overflow: 'overflowY' | 'overflow';
  gap: 'rowGap' | 'columnGap';
  offset: 'offsetTop' | 'offsetLeft';
  offsetSize: 'offsetHeight' | 'offsetWidth';
  /** The side that faces earlier siblings, and the one that faces later ones. */
  sides: readonly [PhysicalSide, PhysicalSide];
}

export type PhysicalSide = 'Top' | 'Bottom' | 'Left' | 'Right';

export const VERTICAL: Axis = {
  size: 'height',
  minSize: 'minHeight',
  // Shadows and focus rings stay whole at the sides.
  overflow: 'overflowY',
  gap: 'rowGap',
  offset: 'offsetTop',
  offsetSize: 'offsetHeight',
  sides: ['Top', 'Bottom'],
};

export const HORIZONTAL: Axis = {
  size: 'width',
  minSize: 'minWidth',
  // Text that wraps as the panel narrows overflows downwards.
  overflow: 'overflow',
  gap: 'columnGap',
  offset: 'offsetLeft',
  offsetSize: 'offsetWidth',
  sides: ['Left', 'Right'],
};

export const maxSizeOf = ({ size }: Axis): 'maxHeight' | 'maxWidth' =>
  size === 'height' ? 'maxHeight' : 'maxWidth';

export type GlideAxis = 'height' | 'width' | 'both';
