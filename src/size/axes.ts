/** The names of things along one axis. */
export interface Axis {
  size: 'height' | 'width';
  minSize: 'minHeight' | 'minWidth';
  maxSize: 'maxHeight' | 'maxWidth';
  overflow: 'overflowY' | 'overflow';
  gap: 'rowGap' | 'columnGap';
  sides: readonly [PhysicalSide, PhysicalSide];
}

export type PhysicalSide = 'Top' | 'Bottom' | 'Left' | 'Right';

export const VERTICAL: Axis = {
  size: 'height',
  minSize: 'minHeight',
  maxSize: 'maxHeight',
  // Shadows and focus rings stay whole at the sides.
  overflow: 'overflowY',
  gap: 'rowGap',
  sides: ['Top', 'Bottom'],
};

export const HORIZONTAL: Axis = {
  size: 'width',
  minSize: 'minWidth',
  maxSize: 'maxWidth',
  // Text that wraps as the panel narrows overflows downwards.
  overflow: 'overflow',
  gap: 'columnGap',
  sides: ['Left', 'Right'],
};
