import { Collapsible } from 'afterpaint';
import type { ReactNode } from 'react';
import { expect } from 'vitest';
import { finish, MANUAL, mount, rectOf, seek, settled, until } from '../../support';

/** Content of a known height. */
export const Block = ({ height = 100, ...props }) => <div style={{ height }} {...props} />;

/** A panel with something below it. The test sets the time, unless the props say otherwise. */
export const page = (open: boolean, props = {}, content: ReactNode = <Block />) => (
  <>
    <Collapsible id="panel" open={open} {...MANUAL} {...props}>
      {content}
    </Collapsible>
    <Block id="below" height={20} />
  </>
);

/** For `page`: the theme's timing, on the real clock. */
export const REAL_TIME = { duration: undefined, easing: undefined };

export const heightOf = (id: string) => document.getElementById(id) && rectOf(id).height;

/** Resolves once every first frame has been painted and the clocks run. */
export const started = () => until(() => !document.querySelector('[data-phase=beforeEnter]'));

/** Layout is exact to a sixty-fourth of a pixel for each length that takes part. */
export function expectSame(actual: number[], expected: number[], when: string) {
  const rounded = actual.map((value, i) =>
    Math.abs(value - expected[i]) < 0.1 ? expected[i] : value,
  );
  expect(rounded, when).toEqual(expected);
}

/**
 * Opens and shuts. At each end of each move, and a hair inside it, `read` must give what it gives
 * at rest; in between it must only ever go the one way.
 */
export async function expectNoJump(ui: (open: boolean) => ReactNode, read: () => number[]) {
  const { render } = mount(ui(false));
  for (const open of [true, false]) {
    const move = open ? 'opening' : 'shutting';
    const before = read();
    render(ui(open));
    await Promise.resolve();
    expectSame(read(), before, `the first frame of ${move}`);
    if (open) await started();
    const steps = [0.0001, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.9999].map((fraction) => {
      seek(fraction);
      return read();
    });
    finish();
    await settled();
    const after = read();

    expect(after, 'something moves').not.toEqual(before);
    expectSame(steps[0], before, `the start of ${move}`);
    expectSame(steps.at(-1), after, `the end of ${move}`);
    before.forEach((start, i) => {
      const path = steps.map((step) => step[i]);
      const direction = after[i] < start ? -1 : 1;
      expectSame(
        path,
        path.toSorted((a, b) => direction * (a - b)),
        `the course of ${move}`,
      );
      if (Math.abs(after[i] - start) > 50) expect([start, after[i]]).not.toContain(path[4]);
    });
  }
}
