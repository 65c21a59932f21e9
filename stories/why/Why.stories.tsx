import type { Meta, StoryObj } from '@storybook/react-vite';
import { Comparison } from './Comparison';
import {
  WithAfterpaint,
  WithEffect,
  WithLayoutEffect,
  WithRef,
  WithRefAfterPaint,
} from './entrances';
import { PhaseDiagram } from './PhaseDiagram';
import { Tally } from './Tally';

// The stories are figures of the page beside them, so they stay out of the sidebar.
export default { title: 'Why after paint', tags: ['!autodocs', '!dev'] } satisfies Meta;

export const TheFault: StoryObj = {
  render: () => (
    <Comparison entrances={{ useEffect: WithRef, useAfterPaintEffect: WithRefAfterPaint }} />
  ),
};

export const SideBySide: StoryObj = {
  render: () => (
    <Comparison
      hasConditions
      entrances={{
        useEffect: WithEffect,
        useLayoutEffect: WithLayoutEffect,
        afterpaint: WithAfterpaint,
      }}
    />
  ),
};

export const TheRace: StoryObj = { render: () => <Tally /> };

export const Phases: StoryObj = { render: () => <PhaseDiagram /> };
