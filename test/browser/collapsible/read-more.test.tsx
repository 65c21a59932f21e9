import { Collapsible, ScaleIn, useOverflow } from 'afterpaint';
import { useState } from 'react';
import { expect, test } from 'vitest';
import * as t from '../../support';

function Review({ lines = 5, defaultOpen = false, children = undefined }) {
  const [open, setOpen] = useState(defaultOpen);
  const [ref, overflows] = useOverflow();
  return (
    <div id="review" style={{ width: 300, font: '16px/20px monospace' }}>
      <Collapsible id="panel" ref={ref} open={open} collapsedSize="3lh" duration={80}>
        {children ?? <p style={{ whiteSpace: 'pre-wrap' }}>{'A line of text\n'.repeat(lines)}</p>}
      </Collapsible>
      {overflows && <button id="more" onClick={() => setOpen(!open)} />}
    </div>
  );
}

const hasButton = () => !!t.byId('more');
const painted = async (change) => t.distinct(await t.record(hasButton, change));

test.for([
  [2, false, false],
  [3, false, false],
  [4, false, true],
  [3, true, false],
  [4, true, true],
] as const)(
  '%i lines under 3lh, open: %s. The first frame has a button: %s',
  async ([lines, defaultOpen, is]) => {
    expect(
      await painted(() =>
        t.mount(<ScaleIn scale={0.5} children={<Review {...{ lines, defaultOpen }} />} />),
      ),
    ).toEqual([is]);
  },
);

test('the button stays while the panel opens and shuts', async () => {
  t.mount(<Review />);
  await t.frames();
  for (const height of [100, 60]) {
    expect(await painted(() => t.byId('more').click())).toEqual([true]);
    expect(t.rectOf('panel').height).toBe(height);
  }
});

test('it follows the text and the width in the same frame', async () => {
  const { render } = t.mount(<Review lines={3} />);
  await t.frames(2);
  expect(await painted(() => render(<Review lines={4} />))).toEqual([true]);
  expect(await painted(() => render(<Review lines={2} />))).toEqual([false]);
  expect(await painted(() => (t.byId('review').style.width = '70px'))).toEqual([true]);
  expect(await painted(() => (t.byId('review').style.width = '300px'))).toEqual([false]);
});

test('measuring an open panel at the end of the page scrolls nothing', async () => {
  const { render } = t.mount(<Review lines={99} defaultOpen />);
  await t.frames(2);
  scrollTo(0, 1e5);
  const before = scrollY;
  const frames = await t.record(
    () => scrollY,
    () => render(<Review lines={100} defaultOpen />),
  );
  expect([before > 999, t.distinct(frames)]).toEqual([true, [before]]);
});

test('a ref that is on no panel warns', () => {
  const Plain = () => <p ref={useOverflow()[0]} />;
  t.mount(<Plain />);
  expect(t.takeMessages()).toEqual([
    expect.stringContaining('useOverflow: its ref is not on a panel'),
  ]);
});

const contentProps = { id: 'box', style: { display: 'flex', gap: 10, padding: 20 } };
const panel = (open, children: unknown = <i id="text" style={{ height: 60 }} />) => (
  <Collapsible
    id="panel"
    open={open}
    contentProps={contentProps}
    {...t.MANUAL}
    children={children as string}
  />
);

test('the box of contentProps stands still, and is uncovered', async () => {
  t.mount(panel(false)).render(panel(true));
  await t.untilPhase('panel', 'entering');
  const look = () => [
    t.rectOf('panel').height,
    t.rectOf('box').height,
    t.rectOf('text').y - t.rectOf('panel').y,
  ];
  expect([0, 0.5].map((fraction) => (t.seek(fraction), look()))).toEqual([
    [0, 100, 20],
    [50, 100, 20],
  ]);
  expect(t.byId('panel').hasAttribute('contentProps')).toBe(false);
});

test('children that become empty as it shuts stay in that box', async () => {
  t.mount(panel(true)).render(panel(false, null));
  await t.frames(2);
  t.seek(0.5);
  expect([t.rectOf('panel').height, t.byId('text').parentElement.id]).toEqual([50, 'box']);
});
