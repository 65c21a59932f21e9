import { call, type ChildProps } from '../utils';
import { inStep } from './batch';
import { runJob } from './settings';
import { WRITE } from './steps';
import type { Phase, State } from './table';

/** An easing with a duration of its own. As a string it is a CSS `linear()`. */
export interface Spring {
  /** Milliseconds until it has settled. */
  readonly duration: number;
  /** The CSS `linear()` easing. */
  readonly easing: string;
  toString(): string;
}

/** Milliseconds, or a CSS time: `"300ms"`, `".3s"`, `"var(--slow)"`. */
export type Time = number | `${number}ms` | `${number}s` | `${string}(${string})`;

/** A CSS easing, a name such as `"easeOut"`, the four numbers of a curve, or a `spring()`. */
export type Easing = string | readonly [number, number, number, number] | Spring;

/** One value for both directions, or one for each. */
export type PerDirection<T> = T | { enter?: T | undefined; exit?: T | undefined };

export interface TimingProps {
  /**
   * Milliseconds, or a CSS time such as `"0.3s"`: one value, or `{ enter, exit }`.
   * @default var(--ap-duration, 200ms)
   */
  duration?: PerDirection<Time> | undefined;
  /**
   * A CSS easing, `"easeOut"`, `[0.4, 0, 0.2, 1]` or a `spring()`, which brings its own duration:
   * one value, or `{ enter, exit }`.
   * @default var(--ap-easing, ease-out)
   */
  easing?: PerDirection<Easing> | undefined;
  /**
   * The time to wait before the entrance, or `{ enter, exit }`.
   * @default var(--ap-delay, 0ms)
   */
  delay?: PerDirection<Time> | undefined;
}

export interface CoreProps extends TimingProps {
  /**
   * Animate when first mounted as shown.
   * @default true
   */
  appear?: boolean | undefined;
  /**
   * When hidden, stay in the DOM with state kept, out of layout and the accessibility tree.
   * A transition that follows another one takes this from it.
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

export interface CoreTransitionProps extends CoreProps, ChildProps {
  /**
   * Visible or not. `undefined` is false. With the prop left out, it follows the enclosing
   * transition, which waits for it to leave.
   * @default true
   */
  show?: boolean | undefined;
}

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

export interface SharedTransitionProps extends LifecycleProps, CoreTransitionProps {}

/** Tells the user's callbacks of a new state. @param isKept The element stays in the DOM when hidden. */
export function callBack(props: CoreProps, state: State, isKept?: boolean): void {
  const { onPhaseChange, onEntered, onExited } = props;
  const onEnd = state === 'entered' ? onEntered : state === 'exited' && onExited;
  const tell = (): void => {
    call(onPhaseChange, state === 'exited' && !isKept ? 'unmounted' : state);
    call(onEnd);
  };
  // By that step the DOM shows the phase, and `onExited` finds the element gone.
  if (onPhaseChange || onEnd) runJob(inStep(WRITE, tell));
}
