import * as kit from 'afterpaint';
import { Fragment } from 'react';
import { expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import * as t from '../../support';

const CYCLES = 10_000;
/** Mounted side by side, so that the test waits for few frames. */
const AT_ONCE = 100;

const refs: WeakRef<Element>[] = [];
const track = (element: Element | null) => void (element && refs.push(new WeakRef(element)));
const text = (key?) => <p key={key} ref={track} children="Text" />;

function Chat() {
  const { scrollRef, contentRef } = kit.useStickToBottom();
  return <div ref={scrollRef} children={<div ref={contentRef} children={text()} />} />;
}
function Scroller() {
  const ref = kit.useScrollRestoration('leaks');
  kit.useScrollPosition();
  kit.useWindowSize();
  kit.useMediaQuery('print');
  kit.useAfterPaintEffect(() => {});
  return <div ref={ref} children={text()} />;
}

/** Each is mounted, then perhaps changed, then unmounted. */
const KINDS = [
  (on) => <kit.FadeIn show={on} children={<kit.SlideIn children={text()} />} />,
  (on) => <kit.ScaleIn show={on} keepMounted easing={kit.spring()} children={text()} />,
  (on) => <kit.Transition show={on} className="own" children={text()} />,
  () => <kit.FadeIn inView={{ once: false }} children={text()} />,
  (on) => <kit.Collapsible open={on} appear hiddenUntilFound trigger="More" children={text()} />,
  (on) => <kit.AutoSize children={on ? text() : [text('a'), text('b')]} />,
  (on) => <kit.Presence children={on && <kit.FadeIn key="a" children={text()} />} />,
  (on) => <kit.AnimatedList stagger children={[...(on ? 'abc' : 'cdb')].map(text)} />,
  (on) => <kit.Swap children={text(String(on))} />,
  (on) => <kit.PageTransition page={String(on)} children={text(String(on))} />,
  () => (
    <kit.Stagger
      children={['a', 'b'].map((key) => (
        <kit.FadeIn key={key} ref={track} />
      ))}
    />
  ),
  (on, i) => <kit.SharedElement key={on} name={`${i}`} children={text()} />,
  (on) => <kit.AnimatedLayout style={{ width: on ? 50 : 90 }} children={text()} />,
  (on) => <kit.AnimatedNumber ref={track} value={on ? 5 : 9} from={0} inView={on} />,
  (on) => <kit.Transition ref={track} to={{ x: on ? 5 : 9 }} keepSpace />,
  () => <kit.Measure position children={text()} />,
  (on) => <kit.Tooltip open={on} content={<b ref={track} />} children={<button ref={track} />} />,
  () => <kit.AutoResizeTextarea ref={track} />,
  () => <Chat />,
  () => <Scroller />,
];

async function collectGarbage() {
  for (let pass = 0; pass < 3; pass++) {
    await t.frames(2);
    await cdp().send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners } = await cdp().send('Memory.getDOMCounters');
  return { nodes, jsEventListeners };
}

test('10,000 mounts and unmounts, most cut short, leave no node, listener or observer', async () => {
  t.css(
    `:root { --ap-duration: 20ms } .own { transition: opacity 20ms } .own[inert] { opacity: 0 }`,
  );
  const { render } = t.mount(null, { strict: false });
  const all = (on) =>
    Array.from({ length: AT_ONCE }, (_, i) => (
      <Fragment key={i}>{KINDS[i % KINDS.length](on, i)}</Fragment>
    ));
  const waits = [
    () => {},
    () => Promise.resolve(),
    () => t.frames(),
    () => t.frames(2),
    () => t.frames(8),
  ];

  async function cycle(round: number) {
    render(all(true));
    await waits[round % 4]();
    if (round % 3) render(all(false));
    await waits[round % 5]();
    render(null);
  }
  /** React keeps the tree before the last, and what it listens to once it keeps for good. */
  async function atRest() {
    render(<i />);
    render(null);
    return collectGarbage();
  }

  await cycle(19);
  const before = await atRest();
  const activity = t.watchActivity();
  for (let round = 0; round < CYCLES / AT_ONCE; round++) await cycle(round);
  await t.frames(2);
  expect(activity.live()).toEqual([]);

  const after = await atRest();
  expect(refs.length).toBeGreaterThan(CYCLES);
  expect(refs.flatMap((ref) => ref.deref()?.getRootNode().outerHTML ?? [])).toEqual([]);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
}, 300_000);
