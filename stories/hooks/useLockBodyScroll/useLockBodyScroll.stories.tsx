import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import css from './OrderDetails.css?raw';
import { OrderDetails as Demo } from './OrderDetails';
import code from './OrderDetails.tsx?raw';

export default { title: 'Hooks/useLockBodyScroll' } satisfies Meta;

/** While the dialog is open the page cannot scroll, and nothing behind it shifts. */
export const OrderDetails = example(Demo, code, css);
