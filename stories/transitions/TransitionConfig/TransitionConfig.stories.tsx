import type { ComponentProps } from 'react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { SlideIn, TransitionConfig } from 'afterpaint';
import { DeployCard } from '../../support/DeployCard';
import { example } from '../../support/example';
import { snippet } from '../../support/snippet';
import { Toggle } from '../../support/Toggle';
import { MotionSetting } from './MotionSetting';
import motionSetting from './MotionSetting.tsx?raw';

export default { title: 'Transitions/TransitionConfig' } satisfies Meta;

/** This card slides and fades. With reduced motion it only fades. */
export const Playground: StoryObj<ComponentProps<typeof TransitionConfig>> = {
  args: { reducedMotion: 'always' },
  parameters: snippet('TransitionConfig', { children: '<App />' }),
  render: (args) => (
    <TransitionConfig {...args}>
      <Toggle key={args.reducedMotion}>
        {(show) => (
          <SlideIn show={show} distance={40} duration={400}>
            <DeployCard />
          </SlideIn>
        )}
      </Toggle>
    </TransitionConfig>
  ),
};

/** An app's own setting, on top of the system's. `useReducedMotion()` gives the outcome. */
export const InAppSetting = example(MotionSetting, motionSetting);
