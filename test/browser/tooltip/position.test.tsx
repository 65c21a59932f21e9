import { Tooltip, TransitionConfig } from 'afterpaint';
import styles from 'afterpaint/styles.css?inline';
import { startTransition, useEffect, useState } from 'react';
import { beforeEach, expect, test } from 'vitest';
import * as t from '../../support';
import { gapOf, isOnScreen, isOnTop, parkPointer, restingRect, shiftOf, Tip } from './helpers';

beforeEach(parkPointer);

const TOWARDS = { top: [0, 4], right: [-4, 0], bottom: [0, -4], left: [4, 0] };
const look = () => ({
  side: t.byId('tip').dataset.placement,
  gap: gapOf(),
  isOnScreen: isOnScreen(),
  place: `${Math.round(restingRect().x)} ${Math.round(restingRect().y)}`,
  opacity: t.opacityOf('tip'),
  shift: shiftOf(),
});

test.each([
  ['top', { left: 400, top: 300 }, 'top'],
  ['top', { left: 400, top: 0 }, 'bottom'],
  ['bottom', { left: 400, bottom: 0 }, 'top'],
  ['left', { left: 0, top: 300 }, 'right'],
  ['right', { right: 0, top: 300 }, 'left'],
  ['top', { left: 0, top: 0 }, 'bottom'],
  ['top', { right: 0, top: 300 }, 'top'],
  ['bottom', { right: 0, bottom: 0 }, 'top'],
  ['left', { left: 0, bottom: 0 }, 'right'],
  ['right', { left: 0, top: 300, width: '100%' }, 'bottom'],
] as const)('%s at %j is on the %s from its first frame', async (placement, at, side) => {
  const { render } = t.mount(<Tip {...{ placement, at }} open={false} />);
  const frames = await t.record(look, () => render(<Tip {...{ placement, at }} open />));
  expect(frames[0]).toMatchObject({ opacity: 0, shift: TOWARDS[side] });
  expect(frames.at(-1)).toMatchObject({ opacity: 1, shift: [0, 0] });
  const { place } = frames.at(-1)!;
  for (const frame of frames)
    expect(frame).toMatchObject({ side, gap: 8, isOnScreen: true, place });
});

test('mounted open in a React transition, its first frame is placed too', async () => {
  let show;
  function Later() {
    const [isShown, setShown] = useState(false);
    show = () => startTransition(() => setShown(true));
    return isShown && <Tip defaultOpen at={{ left: 0, top: 0 }} />;
  }
  t.mount(<Later />);
  show();
  const frames = await t.until(() => t.byId('anchor') && look());
  expect(frames.at(-1)).toMatchObject({ side: 'bottom', gap: 8, opacity: 0, shift: [0, -4] });
});

test('opened again on another side, it enters from that one, and leaves in place', async () => {
  const { render } = t.mount(<Tip open at={{ left: 400, top: 0 }} />);
  await t.settled();
  const exit = await t.record(
    () => t.byId('tip') && gapOf(),
    () => render(<Tip open={false} at={{ left: 400, top: 0 }} />),
  );
  expect(t.distinct(exit)).toEqual([8, null]);
  const [first] = await t.record(look, () => render(<Tip open />));
  expect(first).toMatchObject({ side: 'top', gap: 8, shift: [0, 4] });
});

test.each([
  { overflow: 'hidden' },
  { overflow: 'hidden', transform: 'translate(30px, 20px) scale(1.5)' },
  { contain: 'strict', containerType: 'size' },
  { filter: 'blur(0)', clipPath: 'inset(0)' },
])('an ancestor with %j neither clips nor displaces it', async (style) => {
  t.mount(
    <div style={{ margin: 200, width: 40, height: 30, ...style }}>
      <Tip defaultOpen at={{ position: 'static' }} />
      <div style={{ position: 'relative', zIndex: 2147483647, top: -90, height: 60 }} />
    </div>,
  );
  const [frame] = await t.until(() => [gapOf(), isOnTop()]);
  expect(frame).toEqual([8, true]);
});

test('it is above a modal dialog that opens after it, and is not displaced by it', async () => {
  function Modal() {
    useEffect(() => {
      const timer = setTimeout(() => (t.byId('dialog') as HTMLDialogElement).showModal(), 50);
      return () => clearTimeout(timer);
    }, []);
    return (
      <dialog id="dialog" style={{ translate: '20px 20px', overflow: 'hidden' }}>
        <Tip open at={{ position: 'static' }} />
      </dialog>
    );
  }
  t.mount(<Modal />);
  const frames = await t.until(() => t.byId('dialog').matches(':modal') && [gapOf(), isOnTop()]);
  expect(frames.at(-1)).toEqual([8, true]);
});

test('it keeps up with a scroller in every frame, and hides while the anchor is out of sight', async () => {
  t.mount(
    <div id="scroller" style={{ marginTop: 100, height: 200, overflow: 'auto' }}>
      <div style={{ padding: '150px 100px 600px' }}>
        <Tip open at={{ position: 'static' }} />
      </div>
    </div>,
  );
  await t.settled();
  const seen = [];
  for (const top of [40, 120, 400, 20]) {
    t.byId('scroller').scrollTop = top;
    seen.push(...(await t.until(() => (isOnTop() ? gapOf() : 'hidden'))));
  }
  expect(seen).toEqual([8, 8, 'hidden', 8]);
});

test('content that grows at the edge is on screen and unsqueezed in the same frame', async () => {
  // Room for one line in any font.
  t.css('body { --ap-tooltip-max-width: 900px }');
  const at = { right: 0, top: 300 };
  const { render } = t.mount(<Tip open at={at} content={<b id="text">Copy</b>} />);
  await t.settled();
  const { height } = t.rectOf('tip');
  const read = () => t.until(() => [isOnScreen(), gapOf(), t.rectOf('tip').height]);
  t.byId('text').textContent = 'Copied to the clipboard';
  expect(await read()).toEqual([[true, 8, height]]);
  render(<Tip open at={at} content={<b>Copied to the clipboard, with its links</b>} />);
  expect(await read()).toEqual([[true, 8, height]]);
});

test('opening it moves nothing in a group that styles its last child', async () => {
  t.css('#group { width: fit-content } #group > :not(:last-child) { margin-right: 20px }');
  const ui = (open) => (
    <div id="group">
      <Tip open={open} at={{ position: 'static' }} />
    </div>
  );
  const { render } = t.mount(ui(false));
  const widths = await t.record(
    () => t.rectOf('group').width,
    () => render(ui(true)),
  );
  expect(t.distinct(widths)).toEqual([40]);
});

test('it is valid in a paragraph, a table row and an SVG', async () => {
  const tip = (child) => <Tooltip id="tip" open content={<div>Net of tax</div>} children={child} />;
  const places = [
    <p>Total {tip(<abbr id="anchor">ARR</abbr>)}</p>,
    <table>
      <tbody>
        <tr>{tip(<td id="anchor">12</td>)}</tr>
      </tbody>
    </table>,
    <svg>{tip(<circle id="anchor" cx={50} cy={50} r={10} />)}</svg>,
  ];
  for (const place of places) {
    const { render } = t.mount(<div style={{ margin: 100 }}>{place}</div>);
    expect(await t.until(() => [gapOf(), isOnTop()])).toEqual([[8, true]]);
    render(null);
  }
});

test('with reduced motion it fades and does not move', async () => {
  t.mount(<TransitionConfig reducedMotion="always" children={<Tip open />} />);
  const [first] = await t.until(look);
  expect(first).toMatchObject({ opacity: 0, shift: [0, 0], gap: 8 });
});

test('with no stylesheet it is opaque, and long text wraps', async () => {
  t.mount(<Tip open content={'word '.repeat(40) + 'x'.repeat(200)} />);
  await t.settled();
  const tip = t.byId('tip');
  expect(getComputedStyle(tip)).toMatchObject({
    backgroundColor: 'rgb(255, 255, 255)',
    color: 'rgb(0, 0, 0)',
  });
  expect([tip.offsetWidth, tip.scrollWidth <= tip.clientWidth]).toEqual([320, true]);
});

test('variables around the child theme it from the first frame, and any class wins', async () => {
  t.css(`.mine { border-radius: 1px } ${styles} * { padding: 0 }`);
  t.css(`#theme {
    --ap-tooltip-background: rgb(1, 2, 3); --ap-tooltip-padding: 11px;
    --ap-tooltip-distance: 20px; --ap-duration: 77s; --ap-delay: 5s;
  }`);
  t.mount(<div id="theme" dir="rtl" children={<Tip open className="mine" />} />);
  const [first] = await t.until(() => {
    const { backgroundColor, paddingTop, borderTopLeftRadius, direction } = getComputedStyle(
      t.byId('tip'),
    );
    return [backgroundColor, paddingTop, borderTopLeftRadius, direction, shiftOf()];
  });
  expect(first).toEqual(['rgb(1, 2, 3)', '11px', '1px', 'rtl', [0, 20]]);
  expect(t.animations()[0].effect!.getTiming()).toMatchObject({ duration: 77_000, delay: 0 });
});

test('every variable in the stylesheet reaches the tooltip from around the child', async () => {
  const names = styles.match(/--ap-tooltip-[a-z-]+/g)!;
  t.mount(
    <div style={Object.fromEntries(names.map((name) => [name, '1px']))} children={<Tip open />} />,
  );
  const style = getComputedStyle(t.byId('tip'));
  expect(names.filter((name) => style.getPropertyValue(name) !== '1px')).toEqual([]);
});

test.each(['shadow root', 'iframe'])('in a %s it stays with its anchor', async (kind) => {
  const host = document.createElement(kind === 'iframe' ? 'iframe' : 'div');
  document.body.append(host);
  t.onCleanUp(() => host.remove());
  if (host instanceof HTMLIFrameElement) {
    await new Promise((loaded) => Object.assign(host, { onload: loaded, srcdoc: '<body>' }));
  }
  const parent =
    host instanceof HTMLIFrameElement
      ? host.contentDocument!.body
      : host.attachShadow({ mode: 'open' });
  t.mount(<Tip defaultOpen at={{ left: 100, top: 0 }} />, { parent });
  const tip = parent.querySelector<HTMLElement>('#tip')!;
  await t.until(() => tip.dataset.phase === 'entered');
  expect(tip.getBoundingClientRect().top).toBe(38);
  tip.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', composed: true }));
  await t.until(() => !tip.isConnected);
});
