import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../support/example';
import { snippet } from '../../support/snippet';
import { HelpCentre } from './HelpCentre';
import helpCentreCss from './HelpCentre.css?raw';
import helpCentre from './HelpCentre.tsx?raw';

export default { title: 'Groups/PageTransition' } satisfies Meta;

/** Scroll down and open a guide: the list leaves from where you saw it. */
export const Playground: StoryObj = {
  args: { mode: 'out-in', duration: undefined, easing: undefined },
  parameters: snippet('PageTransition', { fixed: 'page={pathname}', children: '<Outlet />' }),
  render: (args) => <HelpCentre {...args} />,
};

/** With `useScrollRestoration`, Back finds the list where it was from its first frame. */
export const RoutedApp = { ...example(HelpCentre, helpCentre, helpCentreCss), name: 'Routed app' };
