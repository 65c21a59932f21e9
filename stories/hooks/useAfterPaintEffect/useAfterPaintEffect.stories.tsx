import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { PrimeCounter } from './PrimeCounter';
import primeCounter from './PrimeCounter.tsx?raw';

export default { title: 'Hooks/useAfterPaintEffect' } satisfies Meta;

/**
 * The count blocks the main thread, and "Counting…" is on screen before it starts. After a click,
 * React runs a `useEffect` before the paint, so there the page would freeze on the old figure.
 */
export const PaintThenWork = example(PrimeCounter, primeCounter);
