import { ScaleIn, SharedElement } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { screenshotOf } from './pixels';

/** The colours on screen at these points. */
async function coloursAt(points: number[][]) {
  const context = await screenshotOf('stage');
  return points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3));
}

test('a card is whole on its way into a modal dialog that clips and is fading in', async () => {
  const card = (background) => (
    <SharedElement
      id="card"
      name="card"
      {...t.MANUAL}
      style={{ width: 100, height: 100, background }}
      children="."
    />
  );
  const ui = (isOpen) => (
    <div id="stage" style={{ position: 'fixed', left: 0, top: 0, width: 800, height: 600 }}>
      {!isOpen && card('rgb(200 0 0)')}
      <ScaleIn
        as="dialog"
        ref={t.showModal}
        show={isOpen}
        {...t.MANUAL}
        style={{ overflow: 'hidden' }}
      >
        {card('rgb(0 0 200)')}
      </ScaleIn>
    </div>
  );
  const { render } = t.mount(ui(false));
  await t.frames(2);
  render(ui(true));
  await t.frames(3);
  for (const share of [0, 0.25, 0.75]) {
    t.seek(share);
    await t.frames();
    const { left, top, right, bottom } = t.rectOf('card');
    const colours = await coloursAt([
      [left + 20, top + 5],
      [right - 5, top + 5],
      [left + 5, bottom - 5],
      [right - 5, bottom - 5],
    ]);
    const blend = [200 * (1 - share), 0, 200 * share].map((value) => expect.closeTo(value, -1));
    expect(colours).toEqual(Array(4).fill(blend));
  }
});
