import type { CoreProps } from '../core/props';
import type { HiddenStyle } from '../playback/userKeyframes';
import type { ChildProps } from '../shared/props';

export interface InViewOptions {
  /**
   * False hides it again once it is out of sight, so that it enters each time.
   * @default true
   */
  once?: boolean | undefined;
  /**
   * Grows or shrinks the view: pixels, or a CSS margin in `px` or `%` such as `"0px 0px -20%"`.
   * @default 0
   */
  margin?: number | string | undefined;
  /**
   * How much of it must be in view, from 0 to 1. A larger element needs that much of the viewport.
   * @default 0
   */
  amount?: number | 'some' | 'all' | undefined;
}

export interface LifecycleProps extends CoreProps {
  /**
   * When hidden, hold its place in the layout: unseen, out of reach and with state kept.
   * A transition that follows another one takes this from it.
   * @default false
   */
  keepSpace?: boolean | undefined;
  /**
   * Hold the entrance until scrolled into view: `true`, or `{ once, margin, amount }`.
   * @default false
   */
  inView?: boolean | InViewOptions | undefined;
}

export interface SharedTransitionProps extends LifecycleProps, ChildProps {
  /**
   * Visible or not. Left out, it follows the enclosing transition, which waits for it to leave.
   * @default true
   */
  show?: boolean | undefined;
}

export interface KeyframeProps {
  /**
   * The hidden state as a keyframe, such as `{ opacity: 0, y: 20 }`. Left out, your own
   * CSS on `[data-phase]` plays, and the kit waits for it.
   */
  from?: HiddenStyle | undefined;
  /**
   * The hidden state to leave to. An interrupted transition goes back the way it came.
   * @default from
   */
  exitTo?: HiddenStyle | undefined;
  /**
   * The shown state, rendered as the element's own style. When it changes, the element glides there
   * from where it is seen.
   */
  to?: HiddenStyle | undefined;
}
