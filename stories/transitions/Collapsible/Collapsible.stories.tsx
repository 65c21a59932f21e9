import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground, timingArgs } from '../../support/playground';
import { OrderSummary } from './OrderSummary';
import orderSummary from './OrderSummary.tsx?raw';
import { Faq } from './Faq';
import faqCss from './Faq.css?raw';
import faq from './Faq.tsx?raw';
import { Orders } from './Orders';
import ordersCss from './Orders.css?raw';
import orders from './Orders.tsx?raw';
import { ReleaseNotes } from './ReleaseNotes';
import releaseNotes from './ReleaseNotes.tsx?raw';
import { Sharing } from './Sharing';
import sharing from './Sharing.tsx?raw';
import { Workspace } from './Workspace';
import workspaceCss from './Workspace.css?raw';
import workspace from './Workspace.tsx?raw';

export default {
  title: 'Transitions/Collapsible',
  argTypes: { collapsedSize: { control: { type: 'number', min: 0, step: 10 } } },
} satisfies Meta;

export const Playground = playground(OrderSummary, orderSummary, {
  defaultOpen: true,
  collapsedSize: undefined,
  fade: undefined,
  hiddenUntilFound: undefined,
  keepMounted: undefined,
  ...timingArgs,
});

/**
 * One answer is open at a time. With `hiddenUntilFound`, the browser's find in page reaches the
 * closed ones too: search for "prorated".
 */
export const Accordion = example(Faq, faq, faqCss);

/** With `collapsedSize`, the closed panel keeps its first lines in view. `useOverflow` says whether there are more. */
export const ReadMore = example(ReleaseNotes, releaseNotes);

/** `contentProps` gives the content a box with padding and a layout, which stands still as it is uncovered. */
export const ContentBox = example(Sharing, sharing);

/** A horizontal panel in a flex row. The row's `gap` closes with it, so nothing steps at the end. */
export const Sidebar = example(Workspace, workspace, workspaceCss);

/** With `as="tr"` the panel is a row of a plain table. */
export const DetailRows = example(Orders, orders, ordersCss);
