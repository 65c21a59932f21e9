import { flushSync } from 'react-dom';
import { Presence, spring, Tooltip } from 'afterpaint';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Scene } from '../../stories/theming/Scene';
import { ThemeBuilder } from '../../stories/theming/ThemeBuilder';
import * as t from '../support';

const withText = <T extends HTMLElement>(selector: string, text: string) =>
  [...document.querySelectorAll<T>(selector)].find((element) => element.textContent === text)!;

const press = (name: string) => flushSync(() => withText('button', name).click());
const status = () => document.querySelector('[role=status]')!.textContent;
const atRest = () => t.until(() => t.isSettled() && !document.querySelector('[aria-busy=true]'));

/** Sets controls by their labels, past the setter with which React tracks a value. */
function set(values: Record<string, string | number>) {
  for (const [label, value] of Object.entries(values)) {
    const control = withText<HTMLLabelElement>('label', label).control!;
    Reflect.set(Object.getPrototypeOf(control), 'value', value, control);
    for (const type of ['input', 'change']) {
      flushSync(() => control.dispatchEvent(new Event(type, { bubbles: true })));
    }
  }
}

function stubClipboard(writeText: (text: string) => Promise<void>) {
  const spy = vi.spyOn(navigator.clipboard, 'writeText').mockImplementation(writeText);
  t.onCleanUp(() => spy.mockRestore());
}

async function copy() {
  let copied = '';
  stubClipboard(async (text) => void (copied = text));
  press('Copy CSS');
  await t.until(() => status() === 'Copied');
  return copied;
}

/** What each element played during `action`. An observer misses nothing between two slow frames. */
async function played(action: () => Promise<unknown>) {
  const legs: { name: string; phase?: string; effect: KeyframeEffect }[] = [];
  const observer = new MutationObserver(async (changes) => {
    // An exit's animation is made a few microtasks after its phase is set.
    await t.afterTheBatch();
    for (const element of new Set(changes.map(({ target }) => target as HTMLElement))) {
      const { phase } = element.dataset;
      if (phase !== 'entering' && phase !== 'exiting') continue;
      const name = [...element.classList].find((name) => name.startsWith('ap-'))!;
      legs.push({ name, phase, effect: element.getAnimations()[0].effect as KeyframeEffect });
    }
  });
  observer.observe(document.body, { subtree: true, attributeFilter: ['data-phase'] });
  await action();
  observer.disconnect();
  return legs.map(({ name, phase, effect }) => {
    const { duration, delay, easing } = effect.getTiming();
    const { translate, transform } = effect.getKeyframes()[0];
    return { name, phase, duration, delay, easing, hidden: translate ?? transform };
  });
}

/** As this browser writes it back. */
const normalised = (easing: string) =>
  new KeyframeEffect(null, null, { easing }).getTiming().easing;

test('the copied CSS, on its own, plays as the preview does', async () => {
  const builder = t.mount(<ThemeBuilder />);
  await atRest();
  set({ Easing: 'Spring', Duration: 330, Bounce: 0.55 });
  set({ Delay: 70, Stagger: 25, Distance: 37, Scale: 0.61 });
  press('Exit');
  set({ Easing: 'Gentle', Duration: 130, 'Handle y1': -0.3 });
  await atRest();
  const preview = await played(() => (press('Replay'), atRest()));
  const copied = await copy();
  builder.unmount();

  t.css(copied);
  const app = (show: boolean) => <Presence>{show && <Scene key="scene" />}</Presence>;
  const { render } = t.mount(app(true));
  await t.settled();
  const alone = await played(async () => {
    for (const show of [false, true]) await t.record(Boolean, () => render(app(show)));
  });
  expect(alone).toEqual(preview);

  // Both would also agree if the controls did nothing.
  const entrances = alone.filter(({ phase }) => phase === 'entering');
  const exits = alone.filter(({ phase }) => phase === 'exiting');
  expect([entrances.length, exits.length]).toEqual([7, 7]);
  const easing = normalised(spring({ duration: 330, bounce: 0.55 }).easing);
  for (const leg of entrances) expect(leg).toMatchObject({ duration: 330, easing });
  for (const leg of exits) {
    expect(leg).toMatchObject({ duration: 130, easing: 'cubic-bezier(0.22, -0.3, 0.36, 1)' });
  }
  expect([...new Set(entrances.map(({ delay }) => delay))]).toEqual([70, 95, 120, 145]);
  const hidden = (name: string) => entrances.find((leg) => leg.name === name)!.hidden;
  expect(hidden('ap-slide-in')).toContain('-37px');
  expect(hidden('ap-scale-in')).toBe('scale(0.61)');
});

test('a tooltip travels as far under the copied CSS as in the preview', async () => {
  /** The offset of the tooltip in its first frame. */
  async function distance() {
    await userEvent.unhover(document.body);
    const tooltip = () => document.querySelector('.ap-tooltip');
    const offset = () => tooltip() && getComputedStyle(tooltip()!).translate;
    const recording = t.until(offset);
    await userEvent.hover(withText('button', 'Replay'));
    return parseFloat((await recording).at(-1) as string);
  }

  const builder = t.mount(<ThemeBuilder />);
  set({ 'Tooltip distance': 13 });
  expect(await distance()).toBe(13);
  const copied = await copy();
  builder.unmount();

  t.css(copied);
  t.mount(
    <Tooltip content="Again" placement="left">
      <button style={{ margin: 150 }}>Replay</button>
    </Tooltip>,
  );
  expect(await distance()).toBe(13);
});

test('letting go of a slider replays the preview, and "Copied" goes once it is out of date', async () => {
  t.mount(<ThemeBuilder />);
  await atRest();
  await copy();
  const legs = await played(() => (set({ Duration: 20 }), atRest()));
  expect(t.distinct(legs.map(({ phase }) => phase))).toEqual(['exiting', 'entering']);
  expect(status()).toBe('');
});

test('where the clipboard is refused, the CSS is selected', async () => {
  t.mount(<ThemeBuilder />);
  stubClipboard(() => Promise.reject(new DOMException('Refused', 'NotAllowedError')));
  press('Copy CSS');
  await t.until(status);
  expect(status()).toMatch(/^Selected/);
  expect(getSelection()!.toString()).toMatch(/^:root {\n {2}--ap-duration: 420ms;[^}]+}\s*$/);
});
