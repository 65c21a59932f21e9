import {
  AnimatedLayout,
  AnimatedList,
  AnimatedNumber,
  AutoSize,
  Collapsible,
  FadeIn,
  Measure,
  Presence,
  SharedElement,
  SlideIn,
  Stagger,
  Swap,
  Transition,
} from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { createPortal } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../support';
import { addIframe } from './measure/helpers';

const HOSTS = {
  async 'a shadow root'() {
    const host = document.body.appendChild(document.createElement('div'));
    t.onCleanUp(() => host.remove());
    return host.attachShadow({ mode: 'open' });
  },
  async 'an iframe'() {
    const { iframe, body } = await addIframe();
    iframe.style.height = '600px';
    return body;
  },
  async 'a pop-up window'() {
    // Only a real click may open one.
    let view: Window;
    const openIt = () => (view = open('', '', 'width=500,height=600'));
    t.mount(<button id="opener" onClick={openIt} children="Open" />);
    await userEvent.click(t.byId('opener'));
    t.onCleanUp(() => view.close());
    await recordFrames(() => 0, { window: view, frames: 3 });
    return view.document.body;
  },
};

describe.for(Object.entries(HOSTS))('in %s', ([name, create]) => {
  /** Renders through a portal, as apps do, and gives the test's tools for that document. */
  async function host() {
    const parent = await create();
    const root = parent.getRootNode() as Document;
    const view = parent.ownerDocument.defaultView;
    if (view !== window) {
      // A window that is covered or minimised gets no frames, and nothing may depend on it.
      const { requestAnimationFrame, setTimeout } = window;
      window.requestAnimationFrame = () => 0;
      // Its timers are throttled too.
      window.setTimeout = ((callback, _time, ...rest) =>
        setTimeout(callback, 60_000, ...rest)) as typeof setTimeout;
      t.onCleanUp(() => Object.assign(window, { requestAnimationFrame, setTimeout }));
    }
    const app = t.mount(null);
    const find = (id) => root.getElementById(id);
    const frames = (read, options) => recordFrames(read, { window: view, ...options });
    const isHeld = () => parent.querySelector('[data-phase=beforeEnter]');
    return {
      parent,
      find,
      frames,
      render: (ui) => app.render(createPortal(<div style={THEME}>{ui}</div>, parent)),
      opacityOf: (id) => find(id) && t.seenOpacity(find(id)),
      topOf: (id) =>
        Math.round(
          find(id).getBoundingClientRect().top - find(id).parentElement.getBoundingClientRect().top,
        ),
      /** Lets the first frame be painted, then sets every clock. */
      async seek(fraction) {
        await frames(isHeld, { until: (held) => !held });
        for (const animation of root.getAnimations()) {
          expect(animation.timeline).toBe(view.document.timeline);
          animation.pause();
          animation.currentTime = t.LONG * fraction;
        }
      },
      async end() {
        for (let left; (left = root.getAnimations()).length || isHeld();) {
          left.forEach((animation) => animation.finish());
          await frames(() => 0, { frames: 1 });
        }
      },
    };
  }
  const THEME = { '--ap-duration': `${t.LONG}ms`, '--ap-easing': 'linear', display: 'flow-root' };
  const row = (key, height = 20) => <div key={key} id={key} style={{ height }} />;

  test('an entrance starts from its start state, and an exit ends with the element gone', async () => {
    const { render, frames, find, opacityOf, parent } = await host();
    const ui = (show) => (
      <Presence>
        {show && (
          <FadeIn key="a" id="box" duration={50}>
            Text
          </FadeIn>
        )}
      </Presence>
    );
    const entrance = frames(() => opacityOf('box'), {
      until: () => find('box').dataset.phase === 'entered',
    });
    render(ui(true));
    expect([(await entrance)[0], (await entrance).at(-1)]).toEqual([0, 1]);
    t.expectRising(await entrance);

    render(ui(false));
    expect(find('box').dataset.phase).toBe('exiting');
    await frames(() => find('box'), { until: (box) => !box });
    expect(parent.querySelector('style')).toBeNull();
  });

  test("the theme, a stagger and inView work from the element's own document", async () => {
    const { render, seek, opacityOf, topOf } = await host();
    render(
      <Stagger interval={t.LONG / 4} max={Infinity}>
        <SlideIn id="a" distance={100} inView style={{ height: 10 }} />
        <FadeIn id="b" inView style={{ height: 10 }} />
      </Stagger>,
    );
    await seek(0.5);
    expect([topOf('a'), opacityOf('a'), opacityOf('b')]).toEqual([50, 0.5, 0.25]);
  });

  test('your own CSS is waited for', async () => {
    const { render, seek, end, opacityOf, find } = await host();
    const ui = (show) => (
      <Transition id="box" show={show} appear={false}>
        <style>{`#box { transition: opacity ${t.LONG}ms linear } #box[inert] { opacity: 0 }`}</style>
      </Transition>
    );
    render(ui(true));
    await seek(0);
    render(ui(false));
    await seek(0.25);
    expect(opacityOf('box')).toBe(0.75);
    await end();
    expect(find('box')).toBeNull();
  });

  test.for(
    Object.entries({
      Collapsible: (isBig) => <Collapsible open={isBig}>{row('a', 100)}</Collapsible>,
      AutoSize: (isBig) => <AutoSize>{row('a', isBig ? 100 : 0)}</AutoSize>,
      AnimatedList: (isBig) => <AnimatedList>{isBig && row('a', 100)}</AnimatedList>,
      Swap: (isBig) => <Swap mode="crossfade">{isBig ? row('a', 100) : row('b', 0)}</Swap>,
    }),
  )('%s glides, and leaves nothing', async ([, ui]) => {
    const { render, seek, end, topOf, frames } = await host();
    const page = (isBig) => (
      <>
        {ui(isBig)}
        {row('below')}
      </>
    );
    render(page(false));
    await frames(() => 0, { frames: 3 });
    render(page(true));
    await seek(0.5);
    expect(topOf('below')).toBe(50);
    await end();
    expect(topOf('below')).toBe(100);
  });

  test('a shared element travels', async () => {
    const { render, seek, topOf, frames } = await host();
    const at = (top) => (
      <SharedElement key={top} name={name} id="box" style={{ marginTop: top, height: 20 }} />
    );
    render(at(0));
    await frames(() => 0, { frames: 2 });
    render(at(100));
    await seek(0.5);
    expect(topOf('box')).toBe(50);
  });

  test('a morph is shown in that document, over its element, and leaves nothing', async () => {
    const { render, seek, end, find, frames, parent } = await host();
    const at = (top) => (
      <Swap mode="crossfade">
        <SharedElement key={top} name={name} id="box" style={{ marginTop: top }} children={top} />
      </Swap>
    );
    render(at(0));
    await frames(() => 0, { frames: 2 });
    const old = find('box');
    render(at(100));
    await seek(0.5);
    await frames(() => 0, { frames: 2 });
    const topIn = (element) => Math.round(element.getBoundingClientRect().top);
    expect([old.getRootNode(), topIn(old)]).toEqual([parent.getRootNode(), topIn(find('box'))]);
    await end();
    await frames(() => old.isConnected, { until: (isConnected) => !isConnected });
    expect(getComputedStyle(find('box')).filter).toBe('none');
  });

  test.for(
    Object.entries({
      AnimatedLayout: (top) => <AnimatedLayout id="box" style={{ marginTop: top, height: 20 }} />,
      'a target': (top) => <Transition id="box" to={{ y: top }} style={{ height: 20 }} />,
    }),
  )('%s glides to its new place', async ([, at]) => {
    const { render, seek, end, topOf, frames } = await host();
    render(at(0));
    await frames(() => 0, { frames: 2 });
    render(at(100));
    await frames(() => 0, { frames: 1 });
    await seek(0.5);
    expect(topOf('box')).toBe(50);
    await end();
    expect(topOf('box')).toBe(100);
  });

  test('AnimatedNumber counts, once it is in view', async () => {
    const { render, seek, end, find, frames } = await host();
    const shown = () => frames(() => find('count').firstChild.lastChild.textContent, { frames: 2 });
    render(<AnimatedNumber id="count" from={0} value={100} inView />);
    expect((await shown())[0]).toBe('0');
    await frames(() => find('count').getAnimations({ subtree: true })[0]?.playState, {
      until: (state) => state === 'running',
    });
    await seek(0.5);
    expect((await shown())[1]).toBe('50');
    await end();
    expect((await shown())[1]).toBe('100');
  });

  test('Measure is right in the first frame, and in the frame of a resize', async () => {
    const { render, frames, find } = await host();
    const shown = () => frames(() => find('box').textContent, { frames: 2 });
    render(
      <Measure id="box" style={{ width: 120 }}>
        {({ width }) => width}
      </Measure>,
    );
    expect(await shown()).toEqual(['120', '120']);
    find('box').style.width = '80px';
    expect(await shown()).toEqual(['80', '80']);
  });

  test('focus in leaving content goes back to where it came from', async () => {
    const { render, find, parent } = await host();
    const ui = (open) => (
      <Collapsible open={open} trigger={<button id="trigger" />}>
        <input id="field" />
      </Collapsible>
    );
    render(ui(true));
    find('field').focus();
    render(ui(false));
    expect((parent.getRootNode() as Document).activeElement).toBe(find('trigger'));
  });
});
