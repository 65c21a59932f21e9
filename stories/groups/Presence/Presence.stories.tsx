import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Filters } from './Filters';
import filters from './Filters.tsx?raw';
import { Inbox } from './Inbox';
import inbox from './Inbox.tsx?raw';
import { Notice } from './Notice';
import notice from './Notice.tsx?raw';
import { Photos } from './Photos';
import photosCss from './Photos.css?raw';
import photos from './Photos.tsx?raw';
import { Toasts } from './Toasts';
import toastsCss from './Toasts.css?raw';
import toasts from './Toasts.tsx?raw';

const table = { category: 'SlideIn' };

export default {
  title: 'Groups/Presence',
  argTypes: {
    from: {
      table,
      type: 'string',
      description: 'The side that the card comes from.',
      control: 'select',
      options: ['top', 'bottom', 'start', 'end'],
    },
    duration: {
      table,
      type: 'number',
      description: 'Milliseconds. `Presence` waits this long.',
      control: 'number',
    },
  },
} satisfies Meta;

/** The card has no `show`: it is rendered or it is not. Show it again mid-exit and it turns back. */
export const Playground = playground(Notice, notice, { from: 'bottom', duration: undefined });

/**
 * A toast is removed from the array at once, and stays until both of its transitions have left:
 * `SlideIn` takes it away while `Collapsible` closes the gap.
 */
export const ToastStack = example(Toasts, toasts, toastsCss);

/** A removed photo gets no new props, so `exitTo` on `Presence` tells it which way to go. */
export const Carousel = example(Photos, photos, photosCss);

/** With `mode="wait"` the next child is seen once the last has left. There is no wrapper, so `height: 100%` reaches the parent. */
export const OneAtATime = { ...example(Inbox, inbox), name: 'One at a time' };

/** With `mode="popLayout"` a leaving child gives up its room at once, and `AnimatedLayout` moves the others into it. */
export const PopLayout = example(Filters, filters);
