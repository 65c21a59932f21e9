import { vi } from 'vitest';
import * as t from '../../support';

export const hasFieldSizing = CSS.supports('field-sizing', 'content');

export const PATHS = ['field-sizing', 'measurement'] as const;

/** For `measurement`, makes this a browser without `field-sizing` for the length of the test. */
export function takePath(path: (typeof PATHS)[number]) {
  if (path === 'field-sizing' || !hasFieldSizing) return;
  const { supports } = CSS;
  const spy = vi
    .spyOn(CSS, 'supports')
    .mockImplementation((...args: [string]) => args[0] !== 'field-sizing' && supports(...args));
  t.onCleanUp(() => spy.mockRestore());
  t.css('textarea { field-sizing: fixed !important }');
}
