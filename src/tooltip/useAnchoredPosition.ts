'use client';
import { useEnclosing, useRetainedEffect } from '../core';
import { checkPixels, React, useIsomorphicLayoutEffect } from '../utils';
import type { Outcome } from './place';
import { checkPlacement, type Placement } from './placement';
import { Positioner } from './Positioner';

export interface AnchoredPositionOptions {
  /**
   * Whether to place the element and follow the anchor. Once false, the element stays where it is.
   * `undefined` is false.
   * @default true
   */
  open?: boolean | undefined;
  /**
   * Where it goes if there is room.
   * @default 'bottom'
   */
  placement?: Placement | undefined;
  /**
   * The gap to the anchor, in pixels.
   * @default 8
   */
  offset?: number | undefined;
}

export interface AnchoredPosition {
  /** For the element to stay beside. */
  anchorRef: (element: Element | null) => void;
  /** For the element to place. With `popover="manual"` it is shown in the top layer. */
  floatingRef: (element: HTMLElement | null) => void;
  /** Where it really went. The element carries this as `data-placement`. */
  placement: Placement;
  /** The anchor is scrolled out of sight, not displayed or gone. */
  isAnchorHidden: boolean;
}

/**
 * Keeps an element beside its anchor and on screen, from its first painted frame. For menus that
 * flip.
 * @returns A ref for each of the two elements, and the placement that there was room for.
 */
export function useAnchoredPosition(options: AnchoredPositionOptions = {}): AnchoredPosition {
  const open = !('open' in options) || !!options.open;
  const placement = checkPlacement('useAnchoredPosition', options.placement, 'bottom');
  const offset = checkPixels('useAnchoredPosition', ['offset', options.offset], 8);
  const [outcome, setOutcome] = React.useState<Outcome>();
  const outer = useEnclosing();
  const [positioner] = React.useState(() => new Positioner(setOutcome, outer));

  React.useInsertionEffect(() => void (open && positioner.noteScroll()), [positioner, open]);
  useRetainedEffect(positioner.connect);
  useIsomorphicLayoutEffect(() => positioner.commit(open ? { placement, offset } : undefined));

  const { anchorRef, floatingRef } = positioner;
  return { anchorRef, floatingRef, placement, isAnchorHidden: false, ...outcome };
}
