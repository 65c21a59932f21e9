import type { Feature } from '../core/useController';
import { dialogs } from './dialogs';
import { focusReturn } from './focus';
import { following } from './following';
import { freezing } from './freezing';
import { inView } from './in-view/inView';
import { inertExit } from './inertExit';
import { keepSpace } from './keepSpace';
import { lateRef } from './lateRef';
import { stagger } from './stagger';

/** The features behind `LifecycleProps`, for a transition whose element is the user's to choose. */
export const lifecycle: Feature[] = [
  lateRef,
  inertExit,
  focusReturn,
  keepSpace,
  stagger,
  following,
  inView,
  dialogs,
  freezing,
];
