import { recordFrames } from 'afterpaint/testing';
import { expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import * as t from '../../support';
import { Chat, box, fromBottom, isAtBottom } from '../scroll/helpers';

function wheelOver(id: string, deltaY: number) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { x, y } = t.rectOf(id);
  const at = { x: frame.x + (x + 20) * scale, y: frame.y + (y + 20) * scale };
  return cdp().send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...at, deltaX: 0, deltaY });
}

test('one turn of the wheel gets away from a bottom that moves on in every frame', async () => {
  t.mount(<Chat />);
  await t.frames(2);
  let frame = requestAnimationFrame(function grow() {
    t.byId('row29').style.height = `${t.byId('row29').offsetHeight + 5}px`;
    frame = requestAnimationFrame(grow);
  });
  t.onCleanUp(() => cancelAnimationFrame(frame));
  await wheelOver('box', -100);
  await t.until(() => !isAtBottom());
  t.expectFalling(await recordFrames(() => box().scrollTop, { frames: 20 }));
  expect(isAtBottom()).toBe(false);
});

test('a wheel that scrolls something inside a message does not let go', async () => {
  const tail = (
    <pre id="code" style={{ height: 100, overflow: 'auto' }}>
      <div style={{ height: 1000 }} />
    </pre>
  );
  t.mount(<Chat tail={tail} />);
  t.byId('code').scrollTop = 500;
  await t.frames(3);
  await wheelOver('code', -100);
  await t.until(() => t.byId('code').scrollTop < 500);
  expect([fromBottom(), isAtBottom()]).toEqual([0, true]);
});
