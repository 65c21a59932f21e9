import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import board from './Board.tsx?raw';
import { Album } from './Album';
import albumCss from './Album.css?raw';
import album from './Album.tsx?raw';
import { Board } from './Board';
import boardCss from './Board.css?raw';
import { ProjectTabs } from './ProjectTabs';
import projectTabsCss from './ProjectTabs.css?raw';
import projectTabs from './ProjectTabs.tsx?raw';
import { Sprint } from './Sprint';
import sprint from './Sprint.tsx?raw';
import { Trips } from './Trips';
import tripsCss from './Trips.css?raw';
import trips from './Trips.tsx?raw';

export default { title: 'Groups/SharedElement' } satisfies Meta;

/** Each column renders a card of its own. Only the `name` ties the new one to the old. */
export const Playground = playground(
  Board,
  board,
  { duration: undefined, easing: undefined },
  boardCss,
);

/** The underline is rendered in the selected tab alone, and `Swap` changes the panel below it. */
export const Tabs = example(ProjectTabs, projectTabs, projectTabsCss);

/** The thumbnail and the hero are different elements in different views, with one `name`. */
export const ThumbnailToHero = {
  ...example(Album, album, albumCss),
  name: 'Thumbnail to hero',
};

/** Press a card. It leaves one `AnimatedList` and enters the next, and is whole all the way. */
export const TaskBoard = example(Sprint, sprint, boardCss);

/** The dialog fades in around the card, and does not dim it. */
export const CardToDialog = { ...example(Trips, trips, tripsCss), name: 'Card to dialog' };
