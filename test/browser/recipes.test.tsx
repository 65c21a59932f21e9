import { useAfterPaintEffect, useIsomorphicLayoutEffect } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { StrictMode, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { CanvasChart } from '../../stories/recipes/CanvasChart/CanvasChart';
import { FirstInvalidField } from '../../stories/recipes/FirstInvalidField/FirstInvalidField';
import { SavedTheme, ThemeScript } from '../../stories/recipes/SavedTheme/SavedTheme';
import { ScrollOnMount } from '../../stories/recipes/ScrollOnMount/ScrollOnMount';
import '../../stories/styles/tokens.css';
import '../../stories/styles/ui.css';
import * as t from '../support';

const find = <E extends HTMLElement>(selector: string) => document.querySelector<E>(selector);

function addContainer() {
  const container = document.body.appendChild(document.createElement('div'));
  t.onCleanUp(() => container.remove());
  return container;
}

/** Not `t.mount`: its `flushSync` runs plain effects before the paint too, which hides a flicker. */
async function start(ui: ReactNode) {
  const container = addContainer();
  const root = createRoot(container);
  t.onCleanUp(() => root.unmount());
  root.render(<StrictMode>{ui}</StrictMode>);
  await t.until(() => container.firstChild);
}

/** The distinct values in the frames painted during `act` and just after, apart from `undefined`. */
async function painted<T>(act: () => unknown, read: () => T) {
  const stop = new AbortController();
  const recording = recordFrames(read, { signal: stop.signal, frames: Infinity });
  await act();
  await t.frames(3);
  stop.abort();
  return t.distinct((await recording).filter((value) => value !== undefined));
}

describe('a saved theme', () => {
  const SEPIA = 'rgb(247, 238, 219)';
  const WHITE = 'rgb(255, 255, 255)';
  const ground = () =>
    find('.reader') ? getComputedStyle(find('.reader')).backgroundColor : undefined;
  const look = () => ground() && `${find('[aria-pressed=true]').textContent} ${ground()}`;

  beforeEach(() => {
    // The story's own test leaves a theme in the same storage.
    localStorage.removeItem('reader');
    delete document.documentElement.dataset.reader;
    return () => vi.restoreAllMocks();
  });

  test.each([
    ['Sepia', `Sepia ${SEPIA}`],
    ['no such theme', `Default ${WHITE}`],
  ])('with "%s" saved, the first frame is final', async (saved, expected) => {
    localStorage.setItem('reader', saved);
    expect(await painted(() => start(<SavedTheme />), look)).toEqual([expected]);
  });

  test('a choice is saved', async () => {
    await start(<SavedTheme />);
    await userEvent.click(find('[aria-pressed=false]'));
    expect([look(), localStorage.getItem('reader')]).toEqual([`Sepia ${SEPIA}`, 'Sepia']);
  });

  test('with storage blocked, a choice still applies', async () => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('Blocked', 'SecurityError');
    });
    await start(<SavedTheme />);
    await userEvent.click(find('[aria-pressed=false]'));
    expect(look()).toBe(`Sepia ${SEPIA}`);
  });

  test("a server's HTML has it before hydration, and keeps it throughout", async () => {
    localStorage.setItem('reader', 'Sepia');
    const load = async () => {
      // Unlike `innerHTML`, a fragment runs its scripts.
      const script = document
        .createRange()
        .createContextualFragment(renderToString(<ThemeScript />));
      addContainer().append(script);
      const { hydrate } = t.serve(<SavedTheme />);
      await t.frames(2);
      await hydrate();
      await t.until(() => look().startsWith('Sepia'));
    };
    expect(await painted(load, ground)).toEqual([SEPIA]);
  });
});

test('a canvas chart is drawn at its size in the first frame, and in that of a resize', async () => {
  function look() {
    const canvas = find<HTMLCanvasElement>('canvas');
    if (!canvas) return undefined;
    const { width, height } = canvas;
    if (width !== Math.round(canvas.parentElement.clientWidth * devicePixelRatio)) return 'misfit';
    // A copy, since Chromium warns of repeated reads from one canvas.
    const copy = new OffscreenCanvas(width, height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(width * 0.9, height * 0.9, width * 0.1, 1);
    return data.some(Boolean) ? 'drawn' : 'blank';
  }
  expect(await painted(() => start(<CanvasChart />), look)).toEqual(['drawn']);
  for (const width of ['300px', '600px']) {
    expect(await painted(() => (find('.demo').style.width = width), look)).toEqual(['drawn']);
  }
});

test('the first invalid field has the focus in the frame in which its error appears', async () => {
  await start(<FirstInvalidField />);
  expect(document.activeElement).toBe(document.body);
  const name = (element: Element) => element?.getAttribute('name') ?? 'none';
  const look = () => `${name(find('[aria-invalid=true]'))} ${name(document.activeElement)}`;
  const submit = () => find<HTMLFormElement>('form').requestSubmit();
  expect(await painted(submit, look)).toEqual(['email email']);

  await userEvent.click(find('button'));
  expect(look()).toBe('email email');

  find<HTMLInputElement>('[name=email]').value = 'accounts@example.com';
  expect(await painted(submit, look)).toEqual(['postcode postcode']);
  await userEvent.keyboard('N1{Enter}');
  expect(find('[role=status]').textContent).toBe('Saved');
});

test('a list has its chosen row in the middle from its first frame, and the page stays', async () => {
  t.css('body { padding-block: 600px }');
  function look() {
    if (!find('.time-list')) return undefined;
    const [list, row] = [find('.time-list'), find('label:has(:checked)')].map((element) => {
      const { top, height } = element.getBoundingClientRect();
      return top + height / 2;
    });
    return `${Math.abs(list - row) <= 1 ? 'centred' : 'astray'} ${scrollY}`;
  }
  expect(await painted(() => start(<ScrollOnMount />), look)).toEqual(['centred 0']);
  await painted(() => find('button').click(), look);
  expect(await painted(() => find('button').click(), look)).toEqual(['centred 0']);
});

test.each([
  ['a layout effect is never', useIsomorphicLayoutEffect, ['after']],
  ['an after-paint effect is always', useAfterPaintEffect, ['before', 'after']],
])('the state before %s painted', async (_, useSomeEffect, expected) => {
  function Probe() {
    const [text, setText] = useState('before');
    useSomeEffect(() => setText('after'), []);
    return <p id="probe">{text}</p>;
  }
  const read = () => t.byId('probe')?.textContent;
  const run = () => start(<Probe />).then(() => t.until(() => read() === 'after'));
  expect(await painted(run, read)).toEqual(expected);
});
