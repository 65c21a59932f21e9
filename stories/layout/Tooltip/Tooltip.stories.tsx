import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { ShareButton } from './ShareButton';
import shareButton from './ShareButton.tsx?raw';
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
export const Playground = playground(ShareButton, shareButton, {
  content: 'Anyone with the link can view',
  placement: 'top',
  offset: 8,
  delay: 400,
});

/**
 * The card clips its overflow, and the tooltips are not clipped. Once one is open, its neighbours
 * open with no delay.
 */
export const Toolbar = example(Editor, editor, editorCss);

/** Terms in running text, themed by variables on the card. */
export const Themed = example(Revenue, revenue, revenueCss);
