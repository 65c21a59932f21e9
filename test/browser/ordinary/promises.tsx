import type { ReactNode } from 'react';
import { expect } from 'vitest';
import * as t from '../../support';

/** Scrollbars that take room, in every engine. */
export const CLASSIC = `
  ::-webkit-scrollbar { width: 15px; height: 15px; background: #ccc }
  body { margin: 0 }`;

export const PREFLIGHT = '* { box-sizing: border-box; border: 0 solid }';

/** Tailwind's spacing rules in the forms of its versions 3 and 4, and two more of their kind. */
export const UTILITIES = `
  .space-y-3 > :not([hidden]) ~ :not([hidden]) { margin-top: 16px }
  :where(.space-y-4 > :not(:last-child)) { margin-block-end: 16px }
  .divide-y-3 > :not([hidden]) ~ :not([hidden]) { border-top-width: 1px }
  :where(.divide-y-4 > :not(:last-child)) { border-bottom-width: 1px }
  .flush > * { padding-block: 12px }
  .flush > :first-child { padding-top: 0 }
  .flush > :last-child { padding-bottom: 0 }
  .pairs > :nth-child(even) { margin-bottom: 10px }`;

export const SPACINGS = ['space-y-3', 'space-y-4', 'divide-y-3', 'divide-y-4', 'flush', 'pairs'];

/** Each scrollbar that shows, as the id of its element and its axis. */
export function scrollbars() {
  const page = document.documentElement;
  return [page, ...document.querySelectorAll('body [id]')].flatMap((element) => {
    const { overflowX, overflowY } = getComputedStyle(element);
    const shows = (overflow, beyond) =>
      beyond > 0 && (overflow === 'auto' || (element === page && overflow === 'visible'));
    const name = element === page ? 'page' : element.id;
    return [
      ...(shows(overflowX, element.scrollWidth - element.clientWidth) ? [`${name} x`] : []),
      ...(shows(overflowY, element.scrollHeight - element.clientHeight) ? [`${name} y`] : []),
    ];
  });
}

type Reading = Record<string, number>;

/** Where each element with the class `mark` is. */
export const marks = (): Reading =>
  Object.fromEntries(
    [...document.querySelectorAll('.mark')].flatMap((element) => {
      const { x, y } = element.getBoundingClientRect();
      return [
        [`${element.id} x`, x],
        [`${element.id} y`, y],
      ];
    }),
  );

const STEPS = 20;

/**
 * Makes a change, and steps through what follows it. What `read` gives must start where it was,
 * end where it comes to rest, and not leap in between. No scrollbar may show that neither end has.
 * @param glides Two if what could not be known beforehand may glide out afterwards.
 */
export async function expectSmooth(change: () => void, read = marks, tolerance = 0.6, glides = 1) {
  const look = () => ({ at: read(), bars: scrollbars() });
  const before = look();
  change();
  await t.frames();
  const first = look();
  await t.untilStarted();
  const way = [];
  const ends = new Set([0, 1]);
  for (let glide = 0; glide < glides && (!glide || !t.isSettled()); glide++) {
    for (let step = 0; step <= STEPS; step++) {
      t.seek(Math.min(step / STEPS, 0.9999));
      way.push(look());
    }
    ends.add(way.length + 1);
    t.finish();
    await t.frames();
  }
  await t.playToTheEnd();
  const after = look();

  const allowed = [...before.bars, ...after.bars];
  const strays = [first, ...way].flatMap(({ bars }) =>
    bars.filter((bar) => !allowed.includes(bar)),
  );
  expect([...new Set(strays)], 'scrollbars that neither end has').toEqual([]);

  // A scrollbar that one end has takes its room at some point, and shifts things sideways.
  const isSteady = String(before.bars) === String(after.bars);
  const names = Object.keys(before.at).filter(
    (name) => name in after.at && (isSteady || / y$/.test(name)),
  );
  const furthest = Math.max(0, ...names.map((name) => Math.abs(after.at[name] - before.at[name])));
  const steps = names.flatMap((name) => {
    const path = [before, first, ...way, after].map(({ at }) => at[name]);
    return path.slice(1).flatMap((value, index) => {
      const isAtAnEnd = ends.has(index);
      const limit = isAtAnEnd ? tolerance : Math.max(furthest, 100) / 4;
      const step = value - path[index];
      return Math.abs(step) > limit ? `${name} by ${step.toFixed(1)} at step ${index}` : [];
    });
  });
  expect(steps, 'steps').toEqual([]);
  return { before: before.at, half: way[STEPS / 2].at, after: after.at };
}

/** Goes from `ui(false)` to `ui(true)` and back. Something has to move. */
export async function expectSmoothBothWays(
  ui: (on: boolean) => ReactNode,
  read = marks,
  tolerance?: number,
  glides?: number,
) {
  const { render } = t.mount(ui(false));
  await t.frames(3);
  for (const on of [true, false]) {
    const { before, half, after } = await expectSmooth(
      () => render(ui(on)),
      read,
      tolerance,
      glides,
    );
    expect(half).not.toEqual(before);
    expect(half).not.toEqual(after);
    await t.frames(2);
  }
}

/** Spacing by `:nth-child` is known only once a row is gone, and follows in a second glide. */
export const expectSmoothUnder = (className: string) => (ui: (on: boolean) => ReactNode) =>
  expectSmoothBothWays(ui, marks, undefined, className === 'pairs' ? 2 : 1);

/** A sibling, whose content is what must not step. */
export const Item = ({ id, height = 30, ...props }) => (
  <div {...props}>
    <div id={id} className="mark" style={{ height, width: 20 }} />
  </div>
);

export const Below = () => <Item id="below" height={10} />;
