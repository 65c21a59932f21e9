import type { Preview } from '@storybook/react-vite';
import { globalTypes, initialGlobals, type Globals } from './toolbar/globals';
import { Stage } from './toolbar/Stage';
import 'afterpaint/styles.css';
import '../stories/styles/tokens.css';
import '../stories/styles/ui.css';

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes,
  initialGlobals,
  decorators: [
    (Story, { globals, viewMode }) => (
      <Stage globals={globals as Globals} fill={viewMode === 'story'}>
        <Story />
      </Stage>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    controls: { disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Why after paint',
          'Only the pixels differ',
          'Theme builder',
          'Testing',
          'Transitions',
          ['FadeIn', 'SlideIn', 'ScaleIn', 'Transition', 'Collapsible', '*', 'TransitionConfig'],
          'Groups',
          ['Presence', 'AnimatedList', 'Swap', 'PageTransition', 'Stagger', 'SharedElement'],
          'Layout',
          ['AnimatedLayout', '*'],
          'Hooks',
          ['useEnterExit', 'usePhase', '*', 'useAfterPaintEffect', 'afterPaint'],
          'Recipes',
          ['Which effect', '*'],
        ],
      },
    },
  },
};

export default preview;
