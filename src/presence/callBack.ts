import type { Job } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { Phase, State } from '../phase/table';
import { runJob } from '../playback/skip';
import { call } from '../shared/environment';
import type { LifecycleProps } from './types';

/** Tells the user's callbacks of a new state. */
export function callBack(props: LifecycleProps, state: State, keepMounted: boolean): void {
  if (!props.onPhaseChange && !props.onEntered && !props.onExited) return;
  runJob(inNextWrites(props, state, state === 'exited' && !keepMounted ? 'unmounted' : state));
}

// By then the DOM shows the phase, and `onExited` finds the element gone.
function* inNextWrites(props: LifecycleProps, state: State, phase: Phase): Job {
  yield WRITE;
  call(props.onPhaseChange, phase);
  if (state === 'entered') call(props.onEntered);
  if (state === 'exited') call(props.onExited);
}
