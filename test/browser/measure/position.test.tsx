import { recordFrames } from 'afterpaint/testing';
import { expect, test } from 'vitest';
import { byId, frames, mount, onCleanUp, rectOf } from '../../support';
import { addIframe, Box, measurementOf, painted, shown, size, thrice } from './helpers';

const top = () => shown().top;

const scroller = (
  <div id="scroller" style={{ position: 'fixed', top: 0, height: 100, overflow: 'auto' }}>
    <Box position style={{ marginTop: 60, width: 50, height: 500 }} />
  </div>
);

test('the position is in the first painted frame', async () => {
  const style = { position: 'fixed', left: 10, top: 20, width: 100, height: 50 };
  expect(await painted(shown, () => mount(<Box position style={style} />))).toEqual(
    thrice({ ...size(100, 50), x: 10, y: 20, left: 10, top: 20, right: 110, bottom: 70 }),
  );
});

test('the position follows a scroll of the page in the same frame', async () => {
  mount(<Box position style={{ height: 3000 }} />);
  await frames(2);
  const before = rectOf('box').top;
  expect(await painted(top, () => scrollTo(0, 100))).toEqual(thrice(before - 100));
});

test('the position follows a scroll of an ancestor in the same frame', async () => {
  mount(scroller);
  await frames(2);
  expect(await painted(top, () => (byId('scroller').scrollTop = 25))).toEqual(thrice(35));
});

test('the position follows a scroll inside a shadow root', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  onCleanUp(() => host.remove());
  const root = host.attachShadow({ mode: 'open' });
  mount(scroller, { parent: root });
  await frames(2);
  const seen = await painted(
    () => measurementOf(root.getElementById('box')).top,
    () => (root.getElementById('scroller').scrollTop = 25),
  );
  expect(seen).toEqual(thrice(35));
});

test("the position follows a resize of the element's own window", async () => {
  const { iframe, view, body } = await addIframe();
  mount(<Box position style={{ marginLeft: 'auto', width: 100, height: 10 }} />, { parent: body });
  await frames(2);
  const read = () => measurementOf(view.document.getElementById('box')).left;
  expect(read()).toBe(300);
  // Firefox tells an iframe of its new size a frame late.
  let isTold = false;
  view.addEventListener('resize', () => (isTold = true));
  iframe.style.width = '250px';
  const seen = await recordFrames(read, { until: () => isTold, window: view });
  expect(seen.at(-1)).toBe(150);
});

test("the position follows when its owner's commit moves it", async () => {
  const ui = (top) => <Box position style={{ position: 'fixed', top, width: 10, height: 10 }} />;
  const { render } = mount(ui(10));
  await frames(2);
  expect(await painted(top, () => render(ui(90)))).toEqual(thrice(90));
});

test('position can be turned on and off', async () => {
  const style = { position: 'fixed', top: 30, width: 10, height: 10 };
  const { render } = mount(<Box style={style} />);
  await frames(2);
  expect(await painted(top, () => render(<Box position style={style} />))).toEqual(thrice(30));
  expect(await painted(shown, () => render(<Box style={style} />))).toEqual(thrice(size(10, 10)));
});
