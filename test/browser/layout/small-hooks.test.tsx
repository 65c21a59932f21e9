import { ClientOnly, FadeIn, useAutoFocus, useMediaQuery, useWindowSize } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { useLayoutEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';

async function firstFrame(read, change) {
  const recording = recordFrames(read, { frames: 1 });
  change();
  return (await recording)[0];
}

describe('useAutoFocus', () => {
  function Field({ when = true, show = true }) {
    const ref = useAutoFocus(when);
    return (
      <>
        <button id="other" />
        <FadeIn show={show} keepMounted children={<input id="field" ref={(node) => ref(node)} />} />
      </>
    );
  }

  test('has the focus in the first frame of an entrance, and does not take it back', async () => {
    let render;
    expect(await firstFrame(t.focused, () => ({ render } = t.mount(<Field />)))).toBe('field');
    t.byId('other').focus();
    expect(await firstFrame(t.focused, () => render(<Field />))).toBe('other');
  });

  test('waits for when, also in content that was kept hidden', async () => {
    const { render } = t.mount(<Field when={false} show={false} />);
    expect(t.focused()).toBe('');
    expect(await firstFrame(t.focused, () => render(<Field />))).toBe('field');
  });

  test('reaches into a dialog that a later effect opens', async () => {
    function Dialog() {
      useLayoutEffect(() => (t.byId('dialog') as HTMLDialogElement).showModal(), []);
      return <dialog id="dialog" children={<Field />} />;
    }
    expect(await firstFrame(t.focused, () => t.mount(<Dialog />))).toBe('field');
  });
});

function Report({ query = '(width < 500px)' }) {
  const { width, height } = useWindowSize();
  return (
    <p id="report">
      {`${width} ${height} ${useMediaQuery(query)} `}
      <ClientOnly fallback="server">client</ClientOnly>
    </p>
  );
}
const report = () => t.byId('report').textContent;
const truth = () => `${innerWidth} ${innerHeight} ${innerWidth < 500} client`;

test('size, query and ClientOnly are right in the first frame and through a resize', async () => {
  const activity = t.watchActivity();
  const frame = window.frameElement as HTMLElement;
  const { cssText } = frame.style;
  t.onCleanUp(() => (frame.style.cssText = cssText));
  // Firefox tells an iframe of its new size a frame late.
  let told = truth();
  addEventListener('resize', () => (told = truth()), { once: true });
  const recording = recordFrames(() => [report(), told], { until: () => told.startsWith('400') });
  const { unmount } = t.mount(<Report />);
  await t.frames(2);
  frame.style.width = '400px';
  for (const [seen, expected] of await recording) expect(seen).toBe(expected);
  unmount();
  expect(activity.live()).toEqual([]);
});

test('a new query is answered in the render that asks it', () => {
  t.mount(<Report />).render(<Report query="(width > 1px)" />);
  expect(report()).toContain('true');
});

test('they hydrate from their server values with no warning', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Report />);
  expect(report()).toBe('0 0 false server');
  const root = hydrateRoot(container, <Report />);
  t.onCleanUp(() => (root.unmount(), container.remove()));
  await t.until(() => report() === truth());
});
