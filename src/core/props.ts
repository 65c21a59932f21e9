import { inStep } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { Phase, State } from '../phase/table';
import { runJob } from '../playback/settings';
import type { TimingProps } from '../playback/timing';
import { call } from '../shared/basics';
import type { ChildProps, Props } from '../shared/props';
import { isReact18 } from '../shared/react';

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
   * Visible or not.
   * @default true
   */
  show?: boolean | undefined;
}

/** Rendered, and not set by an effect: children's layout effects run first, and may read them. */
export const attributesFor = (state: State): Props => ({
  'data-phase': state,
  ...(state === 'exiting' && { inert: isReact18() ? '' : true }),
  // A class that sets `display` would beat the attribute.
  ...(state === 'exited' && { hidden: true, style: { display: 'none' } }),
});

/** Tells the user's callbacks of a new state. @param isKept The element stays in the DOM when hidden. */
export function callBack(props: CoreProps, state: State, isKept?: boolean): void {
  // By that step the DOM shows the phase, and `onExited` finds the element gone.
  runJob(
    inStep(WRITE, () => {
      call(props.onPhaseChange, state === 'exited' && !isKept ? 'unmounted' : state);
      if (state === 'entered') call(props.onEntered);
      if (state === 'exited') call(props.onExited);
    }),
  );
}
