import { AutoResizeTextarea } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { PATHS, takePath } from '../textarea/paths';
import { countForcedWork } from './devtools';

const fields = (count: number) =>
  Array.from({ length: count }, (_, key) => (
    <AutoResizeTextarea key={key} minRows={2} maxRows={5} defaultValue={'a\n'.repeat(key % 8)} />
  ));

test.each(PATHS)('by %s, 200 textareas mount with no more layouts than 10', async (path) => {
  takePath(path);
  const work = [];
  for (const count of [10, 200]) {
    const { render, unmount, container } = t.mount(null);
    await t.frames();
    work.push(await countForcedWork(() => render(fields(count))));
    const heights = [...container.querySelectorAll('textarea')].map((one) => one.offsetHeight);
    expect(new Set(heights).size).toBe(4);
    unmount();
  }
  expect(work[1]).toEqual(work[0]);
  expect(work[1].layouts).toBeLessThanOrEqual(path === 'measurement' ? 6 : 2);
});
