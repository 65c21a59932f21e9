import type { ReactNode } from 'react';
import type { Phase } from '../phase/table';
import type { TimingProps } from '../playback/timing';

export interface CoreProps extends TimingProps {
  /**
   * Animate when first mounted as shown.
   * @default true
   */
  appear?: boolean | undefined;
  /**
   * When hidden, stay in the DOM with state kept, out of layout and the accessibility tree.
   * @default false
   */
  keepMounted?: boolean | undefined;
  /** Called once for each change of phase. */
  onPhaseChange?: ((phase: Phase) => void) | undefined;
  /** Called when the entrance has ended. */
  onEntered?: (() => void) | undefined;
  /** Called when the exit has ended and the element is gone, or hidden. */
  onExited?: (() => void) | undefined;
}

export interface CoreTransitionProps extends CoreProps {
  /**
   * Visible or not.
   * @default true
   */
  show?: boolean | undefined;
  /**
   * Animate the one child element, with no wrapper. The child must take a `ref`.
   * @default false
   */
  asChild?: boolean | undefined;
  /** The content. */
  children?: ReactNode;
}
