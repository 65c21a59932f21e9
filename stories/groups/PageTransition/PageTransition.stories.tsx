import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { HelpCentre } from './HelpCentre';
import helpCentreCss from './HelpCentre.css?raw';
import helpCentre from './HelpCentre.tsx?raw';

export default { title: 'Groups/PageTransition' } satisfies Meta;

/** Scroll down and open a guide: the list leaves from where you saw it. */
export const Playground = playground(
  HelpCentre,
  helpCentre,
  { mode: 'out-in', duration: undefined, easing: undefined },
  helpCentreCss,
);

/** With `useScrollRestoration`, Back finds the list where it was from its first frame. */
export const RoutedApp = { ...example(HelpCentre, helpCentre, helpCentreCss), name: 'Routed app' };
