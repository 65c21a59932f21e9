import { Measure, ScaleIn, useMeasure } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { createRef, startTransition, useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { byId, css, frames, MANUAL, mount, rectOf, takeMessages } from '../../support';
import { Box, painted, shown, size, thrice } from './helpers';

const BOX = { width: 120, height: 40 };

test.for<[string, (show: () => void) => unknown]>([
  ['a click', () => userEvent.click(byId('button'))],
  ['a timer', (show) => setTimeout(show)],
  ['startTransition', (show) => startTransition(show)],
  ['flushSync', (show) => flushSync(show)],
  ['a frame callback', (show) => requestAnimationFrame(() => flushSync(show))],
  [
    "the app's own resize observer",
    (show) => {
      const observer = new ResizeObserver(() => (observer.disconnect(), flushSync(show)));
      observer.observe(byId('button'));
    },
  ],
])('the first painted frame has the size when mounted from %s', async ([, open]) => {
  let show;
  function App() {
    const [isShown, setShown] = useState(false);
    show = () => setShown(true);
    return (
      <>
        <button id="button" onClick={show}>
          Open
        </button>
        {isShown && <Box style={BOX} />}
      </>
    );
  }
  mount(<App />);
  const recording = recordFrames(() => byId('box') && shown(), {
    until: (_, all) => all.filter(Boolean).length === 3,
  });
  await open(show);
  expect((await recording).filter(Boolean)).toEqual(thrice(size(120, 40)));
});

test.for([
  ['padding and border', { ...BOX, padding: 5, border: '2px solid' }, size(134, 54)],
  ['border-box sizing', { ...BOX, padding: 5, boxSizing: 'border-box' }, size(120, 40)],
  ['fractions', { width: 100.5, height: 20.25, padding: 0.5 }, size(101.5, 21.25)],
  ['scrollbars', { ...BOX, overflow: 'scroll' }, size(120, 40)],
  ['a transform', { ...BOX, transform: 'rotate(30deg) scale(2)' }, size(120, 40)],
  ['a scale of zero', { ...BOX, scale: '0' }, size(120, 40)],
  ['no height', { width: 120 }, size(120, 0)],
] as const)('the size is the border box in layout pixels, with %s', async ([, style, expected]) => {
  expect(await painted(shown, () => mount(<Box style={style} />))).toEqual(thrice(expected));
});

test('an ancestor that is scaling in does not scale the size', async () => {
  const ui = (
    <ScaleIn scale={0.5} {...MANUAL}>
      <Box style={BOX} />
    </ScaleIn>
  );
  expect(await painted(shown, () => mount(ui))).toEqual(thrice(size(120, 40)));
  expect(rectOf('box').width).toBeCloseTo(60, 0);
});

test('every frame of a CSS animation of the width shows that width', async () => {
  css('@keyframes grow { to { width: 900px } } #box { animation: grow 10s linear }');
  mount(<Box style={BOX} />);
  const seen = await recordFrames(() => [shown().width, rectOf('box').width], {
    until: (_, all) => new Set(all.map(([, real]) => real)).size === 8,
  });
  for (const [measured, real] of seen) expect(measured).toBeCloseTo(real, 1);
});

test.for([
  ['by a fraction', 'width: 120.25px; height: 40px', size(120.25, 40)],
  ['by its padding alone', 'width: 120px; height: 40px; padding: 3px', size(126, 46)],
  ['to nothing', 'width: 0; height: 0', size(0, 0)],
] as const)('a resize %s shows in the same frame', async ([, style, expected]) => {
  mount(<Box style={BOX} />);
  await frames(2);
  const seen = await painted(shown, () => (byId('box').style.cssText = style));
  expect(seen).toEqual(thrice(expected));
});

test('an element that shrinks to nothing before its first frame is measured as that', async () => {
  mount(<Box style={BOX} />);
  await Promise.resolve();
  expect(shown()).toEqual(size(120, 40));
  const seen = await painted(shown, () => (byId('box').style.cssText = 'width: 0; height: 0'));
  expect(seen).toEqual(thrice(size(0, 0)));
});

test('the ref is followed to another element, and the old one is let go', async () => {
  function App({ target }) {
    const [ref, { width }] = useMeasure();
    return (
      <>
        <div id="a" ref={target === 'a' ? ref : null} style={{ width: 10 }} />
        <div id="b" ref={target === 'b' ? ref : null} style={{ width: 20 }} />
        <p id="out">{width}</p>
      </>
    );
  }
  const read = () => byId('out').textContent;
  const { render } = mount(<App target="b" />);
  await frames(2);
  expect(await painted(read, () => render(<App target="a" />))).toEqual(thrice('10'));
  expect(await painted(read, () => (byId('b').style.width = '30px'))).toEqual(thrice('10'));
  expect(await painted(read, () => (byId('a').style.width = '40px'))).toEqual(thrice('40'));
});

test('two hooks can measure one element, and one can leave', async () => {
  function App({ both }) {
    const [first, a] = useMeasure();
    const [second, b] = useMeasure();
    const ref = (element) => void (first(element), second(both ? element : null));
    return <div id="box" ref={ref} style={BOX} title={`${a.width} ${b.width}`} />;
  }
  const read = () => byId('box').title;
  const { render } = mount(<App both />);
  expect(await painted(read, () => {})).toEqual(thrice('120 120'));
  render(<App both={false} />);
  await frames(2);
  expect(await painted(read, () => (byId('box').style.width = '9px'))).toEqual(thrice('9 120'));
});

test('a hidden element is measured as it is revealed, and keeps that size when hidden', async () => {
  const { container } = mount(<Box style={BOX} />);
  const setHidden = (hidden) => painted(shown, () => (container.hidden = hidden));
  expect(await setHidden(true)).toEqual(thrice({ width: 0, height: 0, measured: false }));
  expect(await setHidden(false)).toEqual(thrice(size(120, 40)));
  expect(await setHidden(true)).toEqual(thrice(size(120, 40)));
});

test('an inline element is measured, and again when its owner changes its content', async () => {
  const ui = (width) => (
    <Box as="span">
      <span style={{ display: 'inline-block', width }} />
    </Box>
  );
  const read = () => shown().width;
  const { render } = mount(ui(30));
  expect(await painted(read, () => {})).toEqual(thrice(30));
  expect(await painted(read, () => render(ui(70)))).toEqual(thrice(70));
});

test('an <svg> and a shape in it are measured, unscaled, and followed', async () => {
  const read = () => [shown(), shown('dot')];
  mount(
    <Box as="svg" width={200} height={100} style={{ scale: '0.5' }}>
      <Box as="circle" id="dot" r={10} />
    </Box>,
  );
  expect(await painted(read, () => {})).toEqual(thrice([size(200, 100), size(20, 20)]));
  const seen = await painted(read, () => {
    byId('box').setAttribute('width', '300');
    byId('dot').setAttribute('r', '15');
  });
  expect(seen).toEqual(thrice([size(300, 100), size(30, 30)]));
});

test('Measure passes on its tag, props, class and ref, and gives its children the size', async () => {
  const ref = createRef<HTMLElement>();
  mount(
    <Measure as="section" id="box" ref={ref} className="card" style={BOX}>
      {({ width, height }) => `${width} by ${height}`}
    </Measure>,
  );
  const read = () => byId('box').textContent;
  expect(await painted(read, () => {})).toEqual(thrice('120 by 40'));
  expect(ref.current).toBe(document.querySelector('section.card.ap-measure#box'));
});

test('onResize is called once for each change, and not for a render or a reveal', async () => {
  const calls = [];
  const ui = () => <Measure id="box" style={BOX} onResize={(next) => calls.push(next)} />;
  const { render, container } = mount(ui());
  const count = () => calls.length;
  expect(await painted(count, () => {})).toEqual(thrice(1));
  expect(await painted(count, () => render(ui()))).toEqual(thrice(1));
  expect(await painted(count, () => (container.hidden = true))).toEqual(thrice(1));
  expect(await painted(count, () => (container.hidden = false))).toEqual(thrice(1));
  expect(await painted(count, () => (byId('box').style.width = '50px'))).toEqual(thrice(2));
  expect(calls).toEqual([size(120, 40), size(50, 40)]);
});

test('an onResize that throws is reported, and stops no other element', async () => {
  const fail = () => {
    throw new Error('from onResize');
  };
  const ui = (
    <>
      <Measure onResize={fail} />
      <Box style={BOX} />
    </>
  );
  expect(await painted(shown, () => mount(ui))).toEqual(thrice(size(120, 40)));
  expect(new Set(takeMessages().map((text) => text.includes('from onResize')))).toEqual(
    new Set([true]),
  );
});
