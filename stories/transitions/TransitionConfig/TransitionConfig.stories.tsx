import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Notice } from './Notice';
import notice from './Notice.tsx?raw';
import { MotionSetting } from './MotionSetting';
import motionSetting from './MotionSetting.tsx?raw';

export default { title: 'Transitions/TransitionConfig' } satisfies Meta;

/**
 * This card slides and fades. With `always` it only fades. Once set, the control wins over the
 * toolbar's reduced motion, as an inner `TransitionConfig` does over an outer one.
 */
export const Playground = playground(Notice, notice, { reducedMotion: undefined });

/** An app's own setting, on top of the system's. `useReducedMotion()` gives the outcome. */
export const InAppSetting = example(MotionSetting, motionSetting);
