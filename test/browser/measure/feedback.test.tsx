// Any test here also fails on a "ResizeObserver loop" error, as on every unexpected error.
import { Collapsible, Measure } from 'afterpaint';
import { expect, test } from 'vitest';
import { byId, frames, MANUAL, mount, rectOf, takeMessages } from '../../support';
import { Box, painted, shown, size, thrice } from './helpers';

const resize = (id: string, width: number) => () => (byId(id).style.width = `${width}px`);

const Ratio = ({ id = 'ratio' }) => (
  <Measure id={id} style={{ width: 100 }}>
    {({ width, height }) => <div id="inside" title={`${height}`} style={{ height: width / 2 }} />}
  </Measure>
);

test('content that takes its height from the width is right in every frame', async () => {
  const read = () => [rectOf('ratio').height, byId('inside').title];
  expect(await painted(read, () => mount(<Ratio />))).toEqual(thrice([50, '50']));
  expect(await painted(read, resize('ratio', 300))).toEqual(thrice([150, '150']));
  expect(await painted(read, resize('ratio', 200))).toEqual(thrice([100, '100']));
});

test('an ancestor and a sibling that a measurement resizes are right in the same frame', async () => {
  const read = () => [shown('outer').height, shown('sibling').height];
  const ui = (
    <Box id="outer" style={{ display: 'flex' }}>
      <Box id="sibling" style={{ width: 10 }} />
      <div>
        <Ratio />
      </div>
    </Box>
  );
  expect(await painted(read, () => mount(ui))).toEqual(thrice([50, 50]));
  expect(await painted(read, resize('ratio', 300))).toEqual(thrice([150, 150]));
});

test('Measures that each mount the next, a dozen deep, are all right at once', async () => {
  const Nest = ({ depth }) => (
    <Measure id={`level${depth}`} style={{ paddingLeft: 10 }}>
      {({ measured, width }) =>
        measured && (depth < 12 ? <Nest depth={depth + 1} /> : <p id="out">{width}</p>)
      }
    </Measure>
  );
  const read = () => byId('out')?.textContent;
  const ui = (
    <div id="page" style={{ width: 500 }}>
      <Nest depth={1} />
    </div>
  );
  expect(await painted(read, () => mount(ui))).toEqual(thrice('390'));
  expect(await painted(read, resize('page', 300))).toEqual(thrice('190'));
});

test('a resize may mount, hide and reveal other measured elements', async () => {
  mount(
    <>
      <Box id="aside" style={{ width: 30, height: 30 }} />
      <Measure
        id="main"
        style={{ width: 100 }}
        onResize={({ width }) => (byId('aside').hidden = width > 200)}
      >
        {({ width }) => width > 200 && <Box style={{ height: 10 }} />}
      </Measure>
    </>,
  );
  await frames(2);
  const read = () => [byId('aside').hidden, shown('aside'), byId('box') && shown()];
  expect(await painted(read, resize('main', 300))).toEqual(
    thrice([true, size(30, 30), size(300, 10)]),
  );
  expect(await painted(read, resize('main', 100))).toEqual(thrice([false, size(30, 30), null]));
});

test('a Collapsible that a resize opens is measured at its start, not at its full size', async () => {
  mount(
    <Box>
      <Measure id="main" style={{ width: 100 }}>
        {({ width }) => (
          <Collapsible open={width > 200} {...MANUAL}>
            <div id="content" style={{ height: 80 }} />
          </Collapsible>
        )}
      </Measure>
    </Box>,
  );
  await frames(2);
  const seen = await painted(() => byId('content') && shown().height, resize('main', 300));
  expect(seen[0]).toBe(0);
});

test('feedback that comes to rest does so before the paint', async () => {
  const ui = (
    <Measure id="box">
      {({ height }) => <div style={{ height: Math.min(height + 10, 50) }} />}
    </Measure>
  );
  const read = () => rectOf('box').height;
  expect(await painted(read, () => mount(ui))).toEqual(thrice(50));
});

test('feedback that never rests is stopped with one warning, and spoils no other element', async () => {
  const ui = (
    <>
      <Measure id="runaway">{({ height }) => <div style={{ height: height + 1 }} />}</Measure>
      <Box style={{ width: 10, height: 10 }} />
    </>
  );
  const read = () => rectOf('runaway').height;
  const mounted = await painted(read, () => mount(ui));
  expect(mounted).toEqual(thrice(mounted[0]));
  const resized = await painted(read, resize('runaway', 300));
  expect(resized).toEqual(thrice(resized[0]));
  expect(await painted(shown, resize('box', 20))).toEqual(thrice(size(20, 10)));
  expect(takeMessages()).toEqual([expect.stringContaining('useMeasure: the measured size')]);
});
