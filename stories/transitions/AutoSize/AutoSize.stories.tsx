import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoSize } from 'afterpaint';
import { example } from '../../support/example';
import { snippet } from '../../support/snippet';
import { Tips } from '../../support/Tips';
import { PublishButton } from './PublishButton';
import publishButton from './PublishButton.tsx?raw';
import { SettingsSearch } from './SettingsSearch';
import settingsSearch from './SettingsSearch.tsx?raw';

export default { title: 'Transitions/AutoSize' } satisfies Meta;

/** The content changes at once, and the box around it catches up. */
export const Playground: StoryObj = {
  args: { axis: 'height', duration: undefined, easing: undefined },
  parameters: snippet('AutoSize'),
  render: (args) => <Tips>{(tip) => <AutoSize {...args}>{tip}</AutoSize>}</Tips>,
};

/** Type quickly: each new height takes over from wherever the last glide had got to. */
export const SearchResults = example(SettingsSearch, settingsSearch);

/** With `axis="width"`, a button fits its new label without jolting its neighbour. */
export const ButtonLabel = example(PublishButton, publishButton);
