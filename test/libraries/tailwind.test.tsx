// On CSS that Tailwind 4 has built from this file and from the samples of the docs.
import { AnimatedList, Collapsible } from 'afterpaint';
import { beforeEach, describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Below, expectSmoothBothWays, Item } from '../browser/ordinary/promises';
import * as t from '../support';
import { Badge, Card } from './samples/Card';
import { PressButton } from './samples/PressButton';
import tailwind from './samples/tailwind.css?raw';

beforeEach(() => t.css(tailwind));

describe.for(['space-y-4', 'divide-y', 'space-y-2 divide-y-2'])('under %s', (className) => {
  const items = (index, added) => {
    const all = ['first', 'last'].map((id) => <Item key={id} id={id} />);
    return [...all.slice(0, index), added, ...all.slice(index)];
  };

  test.for([0, 1, 2])('a panel at %i opens and shuts in one glide', (index) =>
    expectSmoothBothWays((open) => (
      <>
        <div className={className}>
          {items(
            index,
            <Collapsible key="panel" open={open} {...t.MANUAL} children={<p className="h-20" />} />,
          )}
        </div>
        <Below />
      </>
    )),
  );

  test.for([0, 1, 2])('a row at %i comes and goes in one glide', (index) =>
    expectSmoothBothWays((has) => (
      <>
        <AnimatedList className={className} {...t.MANUAL}>
          {items(index, has && <p key="row" className="h-20" />)}
        </AnimatedList>
        <Below />
      </>
    )),
  );
});

test('arbitrary properties set the variables', async () => {
  const element = t.mount(<Card />).container.firstElementChild!;
  await t.afterTheBatch();
  const [{ effect }] = element.getAnimations();
  expect([effect!.getTiming().duration, getComputedStyle(element).translate]).toEqual([
    300,
    '0px 32px',
  ]);
});

test('data variants style the phases', async () => {
  const opacities = await t.record(
    () => Number(getComputedStyle(document.querySelector('.ap-transition')!).opacity),
    () => t.mount(<Badge />),
  );
  expect([opacities[0], opacities.at(-1)]).toEqual([0, 1]);
  t.expectRising(opacities);
});

test('a button eases its colour and its scale together', async () => {
  const button = t.mount(<PressButton />).container.firstElementChild!;
  const eased = new Set();
  button.addEventListener('transitionrun', (event: TransitionEvent) =>
    eased.add(event.propertyName),
  );
  await t.frames();
  await userEvent.hover(button);
  await t.until(() => eased.size > 1);
  expect([...eased].sort()).toEqual(['background-color', 'scale']);
});
