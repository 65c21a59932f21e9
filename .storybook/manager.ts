import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { themes } from './themes';
import type { Globals } from './toolbar/globals';

addons.setConfig({ theme: themes.light, layout: { panelPosition: 'right' } });

addons.register('afterpaint/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: { globals: Globals }) => {
    api.setOptions({ theme: themes[globals.theme] });
  });
});
