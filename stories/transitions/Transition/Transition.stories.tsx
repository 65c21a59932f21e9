import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground, transitionArgs } from '../../support/playground';
import { Notice } from './Notice';
import notice from './Notice.tsx?raw';
import { BoardingPass } from './BoardingPass';
import boardingPassCss from './BoardingPass.css?raw';
import boardingPass from './BoardingPass.tsx?raw';
import { Shipment } from './Shipment';
import shipment from './Shipment.tsx?raw';

export default {
  title: 'Transitions/Transition',
  argTypes: { from: { control: { type: 'object' } }, exitTo: { control: { type: 'object' } } },
} satisfies Meta;

export const Playground = playground(Notice, notice, {
  from: { opacity: 0, filter: 'blur(12px)', scale: 1.06 },
  exitTo: undefined,
  ...transitionArgs,
});

/** With `exitTo`, the way out differs from the way in. */
export const SeparateExit = example(Shipment, shipment);

/**
 * With no `from`, the kit only sets `data-phase` and waits for whatever your stylesheet plays.
 * No duration is repeated in JavaScript. Timing is then up to that stylesheet, so the toolbar's
 * motion theme does not reach this story.
 */
export const YourOwnCSS = example(BoardingPass, boardingPass, boardingPassCss);
