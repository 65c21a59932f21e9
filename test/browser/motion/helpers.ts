import { expect } from 'vitest';
import * as t from '../../support';

export function seen(id: string) {
  const { left, top, width, height } = t.rectOf(id);
  return [left, top, width, height];
}

export const near = (values) =>
  Array.isArray(values) ? values.map(near) : expect.closeTo(values, 0);

/** Makes the change, and returns what `read` sees at each of these fractions of the way. */
export async function along<T>(change: () => void, read: () => T, fractions = [0, 0.5]) {
  change();
  await t.afterTheBatch();
  return fractions.map((fraction) => (t.seek(fraction), read()));
}
