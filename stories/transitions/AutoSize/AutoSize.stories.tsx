import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Tips } from './Tips';
import tips from './Tips.tsx?raw';
import { PublishButton } from './PublishButton';
import publishButton from './PublishButton.tsx?raw';
import { SettingsSearch } from './SettingsSearch';
import settingsSearch from './SettingsSearch.tsx?raw';

export default { title: 'Transitions/AutoSize' } satisfies Meta;

/** The content changes at once, and the box around it catches up. */
export const Playground = playground(Tips, tips, {
  axis: 'height',
  duration: undefined,
  easing: undefined,
});

/** Type quickly: each new height takes over from wherever the last glide had got to. */
export const SearchResults = example(SettingsSearch, settingsSearch);

/** With `axis="width"`, a button fits its new label without jolting its neighbour. */
export const ButtonLabel = example(PublishButton, publishButton);
