import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Checklist } from './Checklist';
import checklist from './Checklist.tsx?raw';
import { Checks } from './Checks';
import checks from './Checks.tsx?raw';
import { LandingPage } from './LandingPage';
import landingPageCss from './LandingPage.css?raw';
import landingPage from './LandingPage.tsx?raw';
import { Plans } from './Plans';
import plans from './Plans.tsx?raw';

export default { title: 'Groups/Stagger' } satisfies Meta;

/** Entrances take turns. Lower `max` and the interval shrinks to fit. */
export const Playground = playground(Checks, checks, { interval: 80, max: undefined });

/**
 * Scroll the page. `inView` holds each entrance until it is seen, and one `Stagger` around
 * everything spreads out whichever arrive together, at any depth.
 */
export const RevealOnScroll = example(LandingPage, landingPage, landingPageCss);

/** With `inView` on the `Stagger`, all start in turn when the first of them is scrolled to. */
export const StartsInView = example(Plans, plans);

/** With an `exit` in its `interval`, the rows leave in turn. The card around them delays its own exit. */
export const StaggeredExit = example(Checklist, checklist);
