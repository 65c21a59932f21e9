import { inStep } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { State } from '../phase/table';
import { runJob } from '../playback/skip';
import { call } from '../shared/environment';
import type { CoreProps } from './props';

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
