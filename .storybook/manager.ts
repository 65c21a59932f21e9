import { GLOBALS_UPDATED, STORY_PREPARED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import type { Parameters } from 'storybook/internal/types';
import { sentenceCase } from './sentenceCase';
import { themes } from './themes';
import type { Globals } from './toolbar/globals';

addons.setConfig({
  theme: themes.light,
  layout: { panelPosition: 'right' },
  sidebar: { renderLabel: ({ name }) => sentenceCase(name) },
});

addons.register('afterpaint/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: { globals: Globals }) => {
    api.setOptions({ theme: themes[globals.theme] });
  });
});

// An example has no controls, and Storybook leaves the panel blank when its selected tab is gone.
addons.register('afterpaint/panel', (api) => {
  api.on(STORY_PREPARED, ({ parameters }: { parameters: Parameters }) => {
    api.setSelectedPanel(parameters.controls?.disable ? 'storybook/docs/panel' : 'addon-controls');
  });
});
