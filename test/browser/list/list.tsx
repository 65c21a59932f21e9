import { AnimatedList } from 'afterpaint';
import { expect } from 'vitest';
import * as t from '../../support';

export const ROW = { height: 30, margin: 0, listStyle: 'none' };

/** One row for each letter, with that letter as its id, and something below. */
export const list = (keys: Iterable<string>, props = {}, rowStyle = {}) => (
  <>
    <AnimatedList as="ul" id="list" style={{ margin: 0, padding: 0 }} {...t.MANUAL} {...props}>
      {[...keys].map((key) => (
        <li key={key} id={key} style={{ ...ROW, ...rowStyle }}>
          {key}
        </li>
      ))}
    </AnimatedList>
    <p id="below" style={{ margin: 0, height: 20 }} />
  </>
);

export const topOf = (id: string) => t.rectOf(id).top - t.rectOf('list').top;

export const boxesOf = (ids: Iterable<string>) =>
  Object.fromEntries(
    [...ids].map((id) => {
      const { x, y, width, height } = t.rectOf(id);
      return [id, { x, y, width, height }];
    }),
  );

export function expectBoxes(expected: ReturnType<typeof boxesOf>) {
  const near = (box) =>
    Object.fromEntries(Object.entries<number>(box).map(([k, v]) => [k, expect.closeTo(v, 0)]));
  expect(boxesOf(Object.keys(expected))).toEqual(
    Object.fromEntries(Object.entries(expected).map(([id, box]) => [id, near(box)])),
  );
}

export const untilStarted = () =>
  t.until(() => !document.querySelector('[data-phase=beforeEnter]'));

/** Makes the change, and checks that its first painted frame has these elements where they were. */
export async function expectNoJump(ids: Iterable<string>, change: () => void) {
  const seen = boxesOf(ids);
  change();
  await t.inNextFrame(() => expectBoxes(seen));
  await untilStarted();
}

export const end = () => t.until(() => (t.finish(), !t.animations().length && t.isSettled()));
