import { expect, test } from 'vitest';
import * as t from '../../support';
import { list } from '../list/list';
import { countForcedWork } from './devtools';

const keys = (count: number) => Array.from({ length: count }, (_, index) => `r${index}`);

test('a change forces no more layouts for 1,000 rows than for 20', async () => {
  const layouts: number[] = [];
  for (const count of [20, 1000]) {
    const { render, unmount } = t.mount(list(keys(count)));
    await t.frames();
    const next = ['x', ...keys(count).slice(3).reverse()];
    layouts.push((await countForcedWork(() => render(list(next)))).layouts);
    expect(t.animations().length).toBeLessThan(100);
    unmount();
  }
  expect(layouts[1]).toBeLessThanOrEqual(layouts[0]);
  expect(layouts[0]).toBeLessThanOrEqual(4);
});

test('a render that changes no key forces no style pass and no layout', async () => {
  const { render } = t.mount(list(keys(50)));
  await t.frames();
  const work = await countForcedWork(() => render(list(keys(50), {}, { height: 40 })));
  expect(work).toEqual({ styles: 0, layouts: 0 });
});
