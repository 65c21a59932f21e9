import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { FirstInvalidField as Demo } from './FirstInvalidField';
import code from './FirstInvalidField.tsx?raw';

/**
 * The submit handler runs before the errors are in the DOM. A layout effect runs after, so the
 * field already has its message when it takes the focus, and both are painted together.
 */
export default { title: 'Recipes/First invalid field' } satisfies Meta;

/** Submit the form as it is. */
export const FirstInvalidField = example(Demo, code);
