import { describe, expect, test, vi } from 'vitest';
import * as t from '../support';
import { CASES, Content } from './every-component';

describe.for(Object.keys(CASES))('%s', (name) => {
  /** An entrance, an interruption and an exit, with `look` called in each. */
  async function playThrough(look: (on: boolean) => unknown, { size = 3, below = null } = {}) {
    t.css(
      '.spaced > :not(:last-child) { margin: 0 0 8px } .spaced { max-height: 200px; overflow: auto }',
    );
    const ui = (on) => (
      <>
        {CASES[name](
          on,
          (id) => (
            <Content {...{ size, id }} />
          ),
          size,
        )}
        {below}
      </>
    );
    const { render, unmount } = t.mount(ui(false), { strict: false });
    await t.playToTheEnd();
    await t.frames(2);
    for (const [step, on] of [true, false, true, false].entries()) {
      render(ui(on));
      await t.frames(3);
      t.seek(0.5);
      await look(on);
      if (step > 1) await t.playToTheEnd();
    }
    await t.frames(3);
    return unmount;
  }

  test('the reader can scroll to content that arrives on the way', async () => {
    const more = document.body.appendChild(document.createElement('div'));
    t.onCleanUp(() => more.remove());
    await playThrough(async () => {
      more.style.height = '3000px';
      await t.frames(2);
      expect(getComputedStyle(document.documentElement).overflowY).not.toBe('hidden');
      more.style.height = '0';
    });
  });

  test('it does not scroll a page that is scrolling by itself, which would end a smooth scroll', async () => {
    const scrolls = vi.spyOn(window, 'scrollTo');
    t.onCleanUp(() => scrolls.mockRestore());
    const stop = new AbortController();
    t.onCleanUp(() => stop.abort());
    requestAnimationFrame(function step() {
      if (stop.signal.aborted) return;
      document.documentElement.scrollTop = Math.max(scrollY, 1000) + 5;
      requestAnimationFrame(step);
    });
    await playThrough(() => {}, { below: <div style={{ height: 9000 }} /> });
    expect(scrolls).not.toHaveBeenCalled();
  });

  test("it makes no number of elements that grows with the app's DOM, and no second id", async () => {
    const made = [];
    for (const size of [10, 300]) {
      const added = new Set<Element>();
      const observer = new MutationObserver((records) => {
        for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
          for (const each of node instanceof Element ? [node, ...node.querySelectorAll('*')] : [])
            if (!Object.keys(each).some((key) => key.startsWith('__react')) && !each.id)
              added.add(each);
        }
      });
      const create = vi.spyOn(Node.prototype, 'cloneNode');
      observer.observe(document, { childList: true, subtree: true });
      const unmount = await playThrough(
        () => {
          const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
          expect(ids).toHaveLength(new Set(ids).size);
        },
        { size },
      );
      observer.disconnect();
      // The recorder of frames has a few hidden boxes of its own.
      made.push(
        [...added].filter((each) => each.matches('p,i,img,input')).length +
          create.mock.calls.length,
      );
      create.mockRestore();
      unmount();
    }
    expect(made[1]).toBeLessThan(made[0] + 10);
  });

  test('it makes no request, and changes no field', async () => {
    const pictures = new Set<Element>();
    let requests = 0;
    const count = ({ target }) => target.localName === 'img' && requests++;
    for (const type of ['load', 'error']) {
      document.addEventListener(type, count, true);
      t.onCleanUp(() => document.removeEventListener(type, count, true));
    }
    await playThrough((on) => {
      for (const each of document.querySelectorAll('img')) pictures.add(each);
      const [text, choice] = ['text', 'choice'].map((id) => t.byId(`a-${id}`) as HTMLInputElement);
      if (on && text) expect([text.value, choice.checked]).toEqual(['Typed', true]);
    });
    // The one that is mounted first is gone before the first look.
    expect(requests).toBeLessThanOrEqual(pictures.size + 1);
  });

  test('at rest, and in a hidden tab, no frame callback waits', async () => {
    const activity = t.watchActivity();
    const waiting = () => activity.live().filter((entry) => entry === 'requestAnimationFrame');
    const unmount = await playThrough(() => {});
    expect(waiting()).toEqual([]);
    unmount();

    const ui = (on) => CASES[name](on, (id) => <Content size={3} id={id} />, 3);
    const { render } = t.mount(ui(false));
    await t.playToTheEnd();
    await t.frames(3);
    expect(waiting()).toEqual([]);
    t.hideTab();
    const pending = new Set();
    let id = 0;
    window.requestAnimationFrame = () => (pending.add(--id), id);
    const cancel = vi
      .spyOn(window, 'cancelAnimationFrame')
      .mockImplementation((each) => void pending.delete(each));
    t.onCleanUp(() => cancel.mockRestore());
    for (const on of [true, false, true]) {
      render(ui(on));
      await t.afterTheBatch();
    }
    render(null);
    await expect.poll(() => pending.size).toBe(0);
  });
});
