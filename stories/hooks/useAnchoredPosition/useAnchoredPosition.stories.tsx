import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Shipments } from './Shipments';
import shipmentsCss from './Shipments.css?raw';
import shipments from './Shipments.tsx?raw';

export default { title: 'Hooks/useAnchoredPosition' } satisfies Meta;

/**
 * Open a dropdown near the bottom of the window: it opens upward, from its first frame. Scroll
 * while it is open, and it changes sides when there is room.
 */
export const Dropdown = example(Shipments, shipments, shipmentsCss);
