import { useAfterPaintAction } from 'afterpaint';
import { expect, test } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import * as t from '../../support';

test.for(['the page', 'a shadow root'])(
  'real clicks in %s that queue up behind the work do not run it again, and a later one does',
  async (place) => {
    const frame = window.frameElement.getBoundingClientRect();
    const point = { x: frame.x + 20, y: frame.y + 20, button: 'left', clickCount: 1 } as const;
    let [runs, clicks] = [0, 0];
    let sent;

    function work() {
      if (runs++) return;
      // Stamped now, so that they are from the time of the work however late they are delivered.
      const timestamp = Date.now() / 1000;
      const types = Array(10).fill(['mousePressed', 'mouseReleased']).flat();
      sent = types.map((type) =>
        cdp().send('Input.dispatchMouseEvent', { type, timestamp, ...point }),
      );
      // The requests leave in microtasks.
      return Promise.resolve()
        .then()
        .then()
        .then(() => t.block(600));
    }
    function Save() {
      const [run, pending] = useAfterPaintAction(work);
      const onClick = () => (clicks++, run());
      return (
        <button
          id="save"
          {...{ onClick }}
          aria-busy={pending}
          style={{ width: 300, height: 300 }}
        />
      );
    }
    const { container } = t.mount(null);
    const parent =
      place === 'the page'
        ? container
        : container.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const save = t.mount(<Save />, { parent }).container.querySelector('button')!;
    const idle = () => t.until(() => save.ariaBusy === 'false');

    await t.frames(2);
    save.click();
    await t.until(() => sent);
    await Promise.all(sent);
    await t.frames(3);
    await idle();
    expect(clicks).toBeGreaterThan(1);
    expect(runs).toBe(1);

    await userEvent.click(save);
    await t.until(() => runs === 2);
  },
);

test('a click from the time of the work that comes frames later does not run it again', async () => {
  let runs = 0;
  function Save() {
    const [run, pending] = useAfterPaintAction(() => runs++);
    return <button onClick={() => run()} aria-busy={pending} />;
  }
  const parent = t.mount(null).container.attachShadow({ mode: 'open' });
  const save = t.mount(<Save />, { parent }).container.querySelector('button')!;
  const click = () => new MouseEvent('click', { bubbles: true, composed: true });
  await t.frames(2);
  const old = click();
  save.dispatchEvent(click());
  await t.until(() => runs && save.ariaBusy === 'false');
  await t.frames(3);
  save.dispatchEvent(old);
  await t.frames(5);
  expect(runs).toBe(1);
});
