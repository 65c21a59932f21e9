import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tooltip, type TooltipProps } from 'afterpaint';
import { example } from '../../support/example';
import { snippet } from '../../support/snippet';
import { Editor } from './Editor';
import editorCss from './Editor.css?raw';
import editor from './Editor.tsx?raw';
import { Revenue } from './Revenue';
import revenueCss from './Revenue.css?raw';
import revenue from './Revenue.tsx?raw';

export default {
  title: 'Layout/Tooltip',
  argTypes: { content: { control: { type: 'text' } } },
} satisfies Meta;

/** Hover over the button, or tab to it. The look comes from `afterpaint/styles.css`. */
export const Playground: StoryObj<Omit<TooltipProps, 'children'>> = {
  args: { content: 'Anyone with the link can view', placement: 'top', offset: 8, delay: 400 },
  parameters: snippet('Tooltip', { children: '<button>Share</button>' }),
  render: (args) => (
    <Tooltip {...args}>
      <button className="button">Share</button>
    </Tooltip>
  ),
};

/**
 * The card clips its overflow, and the tooltips are not clipped. Once one is open, its neighbours
 * open with no delay.
 */
export const Toolbar = example(Editor, editor, editorCss);

/** Terms in running text, themed by variables on the card. */
export const Themed = example(Revenue, revenue, revenueCss);
