// Below the supported browsers content shows and goes, animated or not, and nothing throws.
import * as kit from 'afterpaint';
import { describe, expect, test } from 'vitest';
import * as t from '../support';
import { CASES } from './every-component';

function replace(owner, name, descriptor?: PropertyDescriptor) {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  if (descriptor) Object.defineProperty(owner, name, { configurable: true, ...descriptor });
  else delete owner[name];
  t.onCleanUp(() => (original ? Object.defineProperty(owner, name, original) : delete owner[name]));
}

/** Makes a method throw on the arguments that an older browser does not understand. */
function refuse(owner, name, pattern: RegExp) {
  const original = owner[name];
  replace(owner, name, {
    writable: true,
    value(...args) {
      if (pattern.test(JSON.stringify(args))) throw new SyntaxError(`${name} refuses ${pattern}`);
      return original.apply(this, args);
    },
  });
}

const WITHOUT = {
  popover() {
    for (const name of ['popover', 'showPopover', 'hidePopover'])
      replace(HTMLElement.prototype, name);
    for (const name of ['matches', 'closest', 'querySelector'])
      refuse(Element.prototype, name, /:popover-open/);
    const { setAttribute } = Element.prototype;
    replace(Element.prototype, 'setAttribute', {
      value(name, value) {
        if (name !== 'popover') setAttribute.call(this, name, value);
      },
    });
  },
  'linear()'() {
    refuse(Element.prototype, 'animate', /linear\(/);
    refuse(KeyframeEffect.prototype, 'setKeyframes', /linear\(/);
    refuse(AnimationEffect.prototype, 'updateTiming', /linear\(/);
  },
  'animating ::backdrop': () => refuse(Element.prototype, 'animate', /::backdrop/),
  ':has()': () => refuse(Element.prototype, 'matches', /:has\(/),
  inert: () => replace(HTMLElement.prototype, 'inert'),
  checkVisibility: () => replace(Element.prototype, 'checkVisibility'),
  computedStyleMap: () => replace(Element.prototype, 'computedStyleMap'),
  'navigator.vendor': () => replace(Navigator.prototype, 'vendor'),
  'document.fonts': () => replace(Document.prototype, 'fonts'),
  'Map.groupBy': () => replace(Map, 'groupBy'),
  'copying array methods': () =>
    ['with', 'toSorted', 'toReversed', 'toSpliced'].forEach((name) =>
      replace(Array.prototype, name),
    ),
};

const ALL = {
  ...CASES,
  'a modal dialog': (on, content) => (
    <kit.ScaleIn as="dialog" ref={t.showModal} show={on} {...t.MANUAL} children={content('a')} />
  ),
  'a fading panel with a trigger in a heading': (on, content) => (
    <kit.Collapsible
      open={on}
      fade
      {...t.MANUAL}
      trigger={<h3 children={<button />} />}
      children={content('a')}
    />
  ),
  'a spring': (on, content) => (
    <kit.SlideIn show={on} easing={kit.spring({ duration: 20_000 })} children={content('a')} />
  ),
  'a morph into a dialog that fades': (on, content) =>
    on ? (
      <kit.FadeIn {...t.MANUAL}>
        <h1>Title</h1>
        <kit.SharedElement name="a" {...t.MANUAL} children={content('a')} />
      </kit.FadeIn>
    ) : (
      <kit.SharedElement name="a" {...t.MANUAL} children={content('b')} />
    ),
};
const content = (id) => <p id={id}>Content</p>;

function isSeen(id) {
  let opacity = t.byId(id) && t.rectOf(id).height ? 1 : 0;
  for (let each = t.byId(id); each; each = each.parentElement)
    opacity *= Number(getComputedStyle(each).opacity);
  return opacity > 0.85;
}

describe.for(Object.keys(WITHOUT))('without %s', (feature) => {
  test('every component shows and goes, through an interruption', async () => {
    WITHOUT[feature]();
    const names = Object.keys(ALL).filter((name) => !/AnimatedList|AnimatedNumber/.test(name));
    const ui = (on) =>
      Object.entries(ALL).map(([name, render]) => (
        <section key={name}>{render(on, (id) => content(`${name} ${id}`), 3)}</section>
      ));
    const { render } = t.mount(ui(false));
    for (const on of [true, false, true]) {
      await t.frames(3);
      t.seek(0.5);
      render(ui(on));
    }
    await t.playToTheEnd();
    await t.frames(2);
    expect(names.filter((name) => !isSeen(`${name} a`))).toEqual([]);
    render(ui(false));
    await t.playToTheEnd();
    await t.frames(2);
    expect(names.filter((name) => isSeen(`${name} a`))).toEqual(['AnimatedLayout']);
  });
});

describe('where a dialog has no beforetoggle, as before Safari 26', () => {
  const dialog = () => t.byId('box') as HTMLDialogElement;
  function mount(show, props) {
    const swallow = (event) => event.stopPropagation();
    addEventListener('beforetoggle', swallow, true);
    t.onCleanUp(() => removeEventListener('beforetoggle', swallow, true));
    const ui = (on) => (
      <kit.FadeIn as="dialog" id="box" show={on} {...t.MANUAL} {...props} children={<input />} />
    );
    const { render } = t.mount(ui(show));
    return (on) => (render(ui(on)), t.frames(2));
  }

  test('one that mounts hidden opens when it is shown', async () => {
    const set = mount(false, { keepMounted: true, ref: t.showModal });
    await t.frames(2);
    expect(dialog().open).toBe(false);
    await set(true);
    expect(dialog().matches(':modal')).toBe(true);
  });

  test.for([
    ['showModal', 'after'],
    ['showModal', 'during'],
    ['show', 'after'],
  ])('one from %s() that the browser closed opens again %s its exit', async ([method, when]) => {
    const ref = (element) => void (element && !element.open && element[method]());
    const set = mount(true, { keepMounted: true, ref });
    await t.playToTheEnd();
    dialog().close();
    await set(false);
    if (when === 'after') await t.playToTheEnd();
    else t.seek(0.5);
    await set(true);
    expect([dialog().open, dialog().matches(':modal')]).toEqual([true, method === 'showModal']);
  });

  test('so does one that a script opened later', async () => {
    const set = mount(true, { keepMounted: true });
    await t.frames(3);
    dialog().showModal();
    await t.frames(3);
    dialog().close();
    await set(false);
    t.finish();
    await t.frames(2);
    await set(true);
    expect(dialog().matches(':modal')).toBe(true);
  });
});

test('no source has a lookbehind, which is a syntax error before Safari 16.4', () => {
  const sources = import.meta.glob('../../src/**/*.{ts,tsx}', { query: '?raw', eager: true });
  const files = Object.entries(sources as Record<string, { default: string }>);
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter(([, file]) => /\(\?<[=!]/.test(file.default)).map(([name]) => name)).toEqual(
    [],
  );
});
