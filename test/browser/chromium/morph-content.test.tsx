import { SharedElement, Swap } from 'afterpaint';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';
import { screenshotOf } from './pixels';

function paint(canvas: HTMLCanvasElement) {
  const context = canvas?.getContext('2d');
  if (!context) return;
  context.fillStyle = 'teal';
  context.fillRect(10, 10, 100, 40);
}

function play(video: HTMLVideoElement) {
  if (!video) return;
  const canvas = document.createElement('canvas');
  video.srcObject = canvas.captureStream();
  paint(canvas);
}

const DOT = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"><circle cx="15" cy="15" r="15"/></svg>`;

const CONTENTS = {
  'a chart with a gradient and a clip': (
    <svg width="160" height="80">
      <defs>
        <linearGradient id="shade">
          <stop stopColor="red" />
          <stop offset="1" stopColor="blue" />
        </linearGradient>
        <clipPath id="plot">
          <circle cx="80" cy="40" r="40" />
        </clipPath>
      </defs>
      <rect width="160" height="80" fill="url(#shade)" clipPath="url(#plot)" />
    </svg>
  ),
  'an icon that uses a symbol of its own': (
    <svg width="80" height="80" fill="green">
      <symbol id="icon" viewBox="0 0 10 10">
        <circle cx="5" cy="5" r="5" />
      </symbol>
      <use href="#icon" />
    </svg>
  ),
  "an icon from the page's sprite": (
    <svg width="80" height="80" fill="green">
      <use href="#sprite" />
    </svg>
  ),
  'a heading whose margin collapses through the card': (
    <header>
      <h3 style={{ margin: '20px 0' }}>Title</h3>
      <p>Text</p>
    </header>
  ),
  'a banner that a negative margin pulls to the top': (
    <div style={{ paddingTop: 20 }}>
      <div style={{ height: 50, marginTop: -20, background: 'navy' }} />
    </div>
  ),
  'a plain button and a styled one': (
    <>
      <button>Plain</button>
      <button style={{ border: 0, background: 'navy', color: 'white' }}>Styled</button>
    </>
  ),
  'a canvas': <canvas ref={paint} width="160" height="80" />,
  'a video': <video ref={play} width="160" height="80" autoPlay muted />,
  "a video's poster": <video poster={DOT} width="90" height="90" />,
  'a scroller that is scrolled': (
    <div ref={(box) => box?.scrollTo(100, 60)} style={{ height: 80, overflow: 'hidden' }}>
      <div style={{ width: 400, height: 200, background: 'conic-gradient(red 50%, blue 0)' }} />
    </div>
  ),
  fields: (
    <>
      <input defaultValue="Typed" />
      <input type="checkbox" defaultChecked />
      <input type="range" min="10" max="11" step="0.1" defaultValue="10.2" />
      <select defaultValue="Two">
        <option>One</option>
        <option>Two</option>
      </select>
      <progress value="0.3" />
      <meter value="0.7" />
    </>
  ),
  'a select whose options have values': (
    <select defaultValue="2" style={{ fontSize: 30 }}>
      <option value="1">One</option>
      <option value="2">Two</option>
    </select>
  ),
  'a list and a table': (
    <>
      <ol start={3} style={{ margin: 0 }}>
        <li>Three</li>
        <li>Four</li>
      </ol>
      <table border={1}>
        <tbody>
          <tr>
            <td colSpan={2}>Wide</td>
          </tr>
        </tbody>
      </table>
    </>
  ),
  'shut details': (
    <details>
      <summary>Summary</summary>
      Not to be seen
    </details>
  ),
  'open details': (
    <details open>
      <summary>Summary</summary>
      To be seen
    </details>
  ),
  'a generated image': <p className="dot" />,
  'generated text': (
    <p className="step" title="7">
      <q>Step</q>
    </p>
  ),
};

const untilVideoPlays = () =>
  t.until(() => !(document.querySelector<HTMLVideoElement>('[autoplay]')?.readyState < 2));

async function pixels() {
  await untilVideoPlays();
  await t.frames(2);
  return (await screenshotOf('stage')).getImageData(0, 0, 400, 200).data;
}

function expectAlike(morph: Uint8ClampedArray, real: Uint8ClampedArray) {
  expect(real.filter((value) => value < 200).length, 'something is drawn').toBeGreaterThan(100);
  // Text in a layer of its own is smoothed a little differently.
  expect(morph.filter((value, i) => Math.abs(value - real[i]) > 96).length).toBeLessThan(20);
}

describe.for(Object.entries(CONTENTS))('with %s', ([, content]) => {
  const ui = (isFull) => (
    <div id="stage" style={{ position: 'fixed', left: 0, top: 0, width: 400, height: 200 }}>
      <svg style={{ display: 'none' }}>
        <symbol id="sprite" viewBox="0 0 10 10">
          <circle cx="5" cy="5" r="5" />
        </symbol>
      </svg>
      <Swap mode="crossfade" {...t.MANUAL}>
        <div key={isFull}>
          <SharedElement
            name="card"
            {...t.MANUAL}
            style={{ width: 200, height: 120, marginLeft: isFull ? 0 : 200, background: 'white' }}
            children={isFull ? content : 'Bare'}
          />
        </div>
      </Swap>
    </div>
  );
  async function pixelsOfMorphAt(fraction) {
    await t.frames(2);
    t.seek(fraction);
    const seen = await pixels();
    expect(t.animations()).not.toEqual([]);
    return seen;
  }

  test('a morph arrives as the element looks, and sets off so again', async () => {
    t.css(`
      .dot::before { content: url('${DOT}') }
      .step::before { content: attr(title) " \\"of\\" 9" / "Unseen" }
    `);
    // Before the last test's unmount is painted, the card would set off from there.
    await t.frames(2);
    const { render } = t.mount(ui(false));
    await t.frames();
    render(ui(true));
    const arriving = await pixelsOfMorphAt(0.99999);
    t.finish();
    await t.until(() => document.querySelectorAll('.ap-shared-element').length === 1);
    const atRest = await pixels();
    expectAlike(arriving, atRest);
    render(ui(false));
    expectAlike(await pixelsOfMorphAt(0), atRest);
  });
});
