import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { composeStory, type Meta, type StoryObj } from '@storybook/react-vite';
import axe from 'axe-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as kit from 'afterpaint';
import preview from '../../.storybook/preview';
import type { Globals } from '../../.storybook/toolbar/globals';
import scaleIn, { Dialog } from '../../stories/transitions/ScaleIn/ScaleIn.stories';
import slideIn, { Drawer } from '../../stories/transitions/SlideIn/SlideIn.stories';
import ui from '../../stories/styles/ui.css?raw';
import { takeMessages } from '../support';
import why, { SideBySide, TheFault, TheRace } from '../../stories/why/Why.stories';

type StoryFile = { default: Meta } & Record<string, StoryObj>;

const files = import.meta.glob<StoryFile>('../../stories/**/*.stories.tsx', { eager: true });

const IN_MOTION =
  '[data-phase=beforeEnter], [data-phase=entering], [data-phase=exiting], [aria-busy=true]';

/** One that changes something when pressed. */
const MAIN_BUTTON = 'button:not([aria-disabled=true], [aria-pressed=true], [aria-selected=true])';

function mount(story: StoryObj, meta: Meta, globals: Partial<Globals> = {}) {
  const Story = composeStory(story, meta, {
    ...preview,
    initialGlobals: { ...preview.initialGlobals, ...globals },
  });
  const canvas = document.body.appendChild(document.createElement('div'));
  const root = createRoot(canvas);
  onTestFinished(() => {
    root.unmount();
    canvas.remove();
  });
  flushSync(() =>
    root.render(
      <StrictMode>
        <Story />
      </StrictMode>,
    ),
  );
  return canvas;
}

const isMoving = ({ playState, effect }: Animation) =>
  playState === 'running' && effect?.getComputedTiming().endTime !== Infinity;

function atRest(canvas: HTMLElement) {
  return vi.waitFor(
    async () => {
      // Two looks a frame apart, since the end of one transition may start another.
      for (let look = 0; look < 2; look++) {
        await kit.afterPaint();
        // An `inView` entrance waits for as long as it is out of sight.
        canvas.querySelector('[data-phase=beforeEnter]')?.scrollIntoView({ block: 'nearest' });
        expect(canvas.querySelector(IN_MOTION)?.outerHTML).toBeUndefined();
        // Moves and changes of size have no phase.
        expect(canvas.getAnimations({ subtree: true }).some(isMoving)).toBe(false);
      }
    },
    { timeout: 10_000, interval: 10 },
  );
}

const AXE_RUNS: Record<Globals['theme'], axe.RunOptions> = {
  // A story is a fragment of a page, with no landmarks around it.
  light: { rules: { region: { enabled: false } } },
  // A theme changes nothing but colours.
  dark: { runOnly: ['color-contrast', 'link-in-text-block'] },
};

/** Contrast means nothing halfway through a fade, so axe waits for the story to come to rest. */
async function violationsAtRest(canvas: HTMLElement) {
  await atRest(canvas);
  const found: string[] = [];
  for (const [theme, options] of Object.entries(AXE_RUNS)) {
    document.documentElement.dataset.theme = theme;
    const { violations } = await axe.run(canvas, { ...options, resultTypes: ['violations'] });
    for (const { id, nodes } of violations) {
      found.push(...nodes.map((node) => `${theme}, ${id}: ${node.html}\n${node.failureSummary}`));
    }
  }
  return found;
}

/** The shared classes that a story has on the page, and that the stylesheet which it shows leaves out. */
const classesWithNoRuleIn = (css: string | undefined, canvas: HTMLElement) =>
  [...new Set(ui.match(/(?<=^\.)[a-z-]+/gm))].filter(
    (name) => css && canvas.querySelector(`.${name}`) && !css.includes(`.${name}`),
  );

for (const { default: meta, ...stories } of Object.values(files)) {
  describe(`${meta.title}`, () => {
    for (const [name, story] of Object.entries(stories)) {
      test(`${name} is accessible in light and dark, and logs nothing`, async () => {
        // Only the resting states are judged, so the way there is played five times as fast.
        const canvas = mount(story, meta, { slowdown: '0.2' });
        expect(await violationsAtRest(canvas)).toEqual([]);
        expect(canvas.textContent).not.toBe('');
        expect(classesWithNoRuleIn(story.parameters?.css, canvas)).toEqual([]);

        const mainButton = canvas.querySelector<HTMLElement>(MAIN_BUTTON);
        if (mainButton) {
          await userEvent.click(mainButton);
          expect(await violationsAtRest(canvas)).toEqual([]);
        }
      });
    }
  });
}

test('the toolbar sets the colour scheme and the spring theme', () => {
  const canvas = mount(Drawer, slideIn, { theme: 'light', motion: 'spring' });
  expect(document.documentElement.dataset.theme).toBe('light');
  const style = getComputedStyle(canvas.querySelector('button')!);
  expect(style.getPropertyValue('--ap-easing')).toMatch(/^linear\(/);

  mount(Drawer, slideIn, { theme: 'dark' });
  expect(document.documentElement.dataset.theme).toBe('dark');
});

test('every export has a page', () => {
  const pages = Object.values(files).map((file) => file.default.title?.split('/').at(-1));
  expect(Object.keys(kit).filter((name) => !pages.includes(name))).toEqual([]);
});

test('the recordings bear out what "Why after paint" says of the first frame', async () => {
  const canvas = mount(SideBySide, why);
  const firstFrames = async () => {
    await atRest(canvas);
    return [...canvas.querySelectorAll('.lane dd:first-of-type')].map((dd) => dd.textContent);
  };
  // The first lane, `useEffect`, is a race that either side may win.
  expect((await firstFrames()).slice(1)).toEqual(['100% opaque', '0% opaque']);

  await userEvent.click(canvas.querySelector('[type=checkbox]')!);
  // In WebKit the clock of a hand-made transition runs while it waits for its first frame.
  const handMade = navigator.vendor.startsWith('Apple') ? expect.any(String) : '0% opaque';
  expect(await firstFrames()).toEqual([handMade, handMade, '0% opaque']);
});

test('a style set through a ref in useEffect fails on every click, and after the paint on none', async () => {
  const canvas = mount(TheFault, why);
  for (let attempt = 0; attempt < 3; attempt++) {
    await atRest(canvas);
    const verdicts = [...canvas.querySelectorAll('.lane dd:first-of-type')];
    expect(verdicts.map((dd) => dd.textContent)).toEqual(['100% opaque', '0% opaque']);
    await userEvent.click(canvas.querySelector('button')!);
  }
});

test('the tally counts every try, and the kit starts right in each', async () => {
  const canvas = mount(TheRace, why);
  await userEvent.click(canvas.querySelector('button')!);
  await atRest(canvas);
  const tallies = [...canvas.querySelectorAll('output')].map((output) => output.textContent);
  expect(tallies).toEqual([expect.stringMatching(/^\d+ of 20$/), '20 of 20']);
});

test.each([
  ['dialog', Dialog, scaleIn],
  ['drawer', Drawer, slideIn],
])('Escape closes the %s and gives focus back to its button', async (_, story, meta) => {
  const canvas = mount(story, meta);
  const opener = canvas.querySelector('button')!;
  await userEvent.click(opener);
  await atRest(canvas);
  expect(document.activeElement?.closest('dialog')).not.toBeNull();

  await userEvent.keyboard('{Escape}');
  await atRest(canvas);
  expect(canvas.querySelector('dialog')).toBeNull();
  expect(document.activeElement).toBe(opener);
});

const storyOf = (title: string, name: string, globals?: Partial<Globals>) => {
  const file = Object.values(files).find((each) => `/${each.default.title}`.endsWith(`/${title}`));
  return mount(file[name], file.default, globals);
};
const byText = (text: string, selector = 'button') =>
  [...document.querySelectorAll<HTMLElement>(selector)].find((each) => each.textContent === text);

/** Sets a field's text, past the setter with which React tracks it. */
function fill(field: HTMLInputElement, text: string) {
  field.focus();
  Reflect.set(HTMLInputElement.prototype, 'value', text, field);
  flushSync(() => field.dispatchEvent(new Event('input', { bubbles: true })));
}

describe('the toolbar', () => {
  test('slows what is in a portal', async () => {
    storyOf('Tooltip', 'Playground', { slowdown: '10' });
    await userEvent.keyboard('{Tab}');
    const tooltip = await vi.waitUntil(() => document.querySelector('[role=tooltip]'));
    await vi.waitFor(() => expect(tooltip.getAnimations()[0].playbackRate).toBe(0.1));
  });

  test.for([
    ['always', 'none', '0s'],
    ['never', 'spin', '0.2s'],
  ] as const)(
    "with reducedMotion %s governs the stories' own CSS",
    ([reducedMotion, spin, turn]) => {
      const spinner = storyOf('Hover and loops', 'HoverAndLoops', { reducedMotion }).querySelector(
        '.spinner',
      );
      expect(getComputedStyle(spinner).animationName).toBe(spin);
      const setting = storyOf('TransitionConfig', 'InAppSetting', { reducedMotion });
      expect(
        getComputedStyle(setting.querySelector('.disclosure'), '::after').transitionDuration,
      ).toBe(turn);
      expect(setting.textContent).toContain(
        reducedMotion === 'always' ? 'Fades only' : 'Full motion',
      );
    },
  );
});

describe('the demos', () => {
  test.for(['1', '10'])(
    'a card of the task board keeps the focus through quick presses (%s× slower)',
    async (slowdown) => {
      storyOf('SharedElement', 'TaskBoard', { slowdown });
      byText('Renew the domainOps').focus();
      const columns = [];
      for (let press = 0; press < 7; press++) {
        await userEvent.keyboard('{Enter}');
        for (let frame = 0; frame < 4; frame++) await kit.afterPaint();
        expect(document.activeElement.textContent).toBe('Renew the domainOps');
        columns.push(document.activeElement.closest('section').ariaLabel);
      }
      expect(columns.join()).toBe('Doing,Done,To do,Doing,Done,To do,Doing');
    },
  );

  test('a long word in the to-do list pushes no button out of its card', async () => {
    const canvas = storyOf('AnimatedList', 'TodoList');
    fill(canvas.querySelector('input'), 'W'.repeat(200));
    await userEvent.keyboard('{Enter}');
    await atRest(canvas);
    const card = canvas.querySelector('.card');
    expect([card.textContent.includes('WWW'), card.scrollWidth]).toEqual([true, card.clientWidth]);
  });

  test("the card's dialog shows Close on a short screen", async () => {
    await page.viewport(844, 340);
    onTestFinished(() => page.viewport(1000, 700));
    const canvas = storyOf('SharedElement', 'CardToDialog');
    await userEvent.click(canvas.querySelector('button'));
    await atRest(canvas);
    const { top, bottom } = byText('Close').closest('.card').getBoundingClientRect();
    expect([top >= 0, bottom <= innerHeight]).toEqual([true, true]);
  });

  test('the chat sends no blank message, and clears its field', async () => {
    const canvas = storyOf('useStickToBottom', 'StreamingChat');
    const field = canvas.querySelector('input');
    const count = () => canvas.querySelectorAll('.chat-bubble').length;
    const before = count();
    fill(field, '   ');
    await userEvent.keyboard('{Enter}');
    expect(count()).toBe(before);
    fill(field, 'Hello');
    await userEvent.keyboard('{Enter}');
    expect([count(), field.value]).toEqual([before + 2, '']);
  });

  test('a project needs a name, and an invitation someone to invite', async () => {
    const signup = storyOf('Swap', 'MultiStepForm');
    fill(signup.querySelector('input'), '  ');
    expect(signup.querySelector('form').checkValidity()).toBe(false);
    const invite = storyOf('AnimatedList', 'FormRows');
    for (const button of [...invite.querySelectorAll('button')].filter(
      (each) => each.textContent === 'Remove',
    ))
      flushSync(() => button.click());
    flushSync(() => byText('Send').click());
    expect(invite.querySelector('[role=status]').textContent).toBe('Add someone to invite.');
  });

  test('a new row of the invitation shows no error until it is submitted', async () => {
    const canvas = storyOf('AnimatedList', 'FormRows');
    for (const name of ['Send', 'Add another']) flushSync(() => byText(name).click());
    expect([...canvas.querySelectorAll('input')].map((field) => field.ariaInvalid)).toEqual([
      'false',
      'true',
      'false',
    ]);
  });

  test('"Back to top" leaves the focus in the list', async () => {
    const list = storyOf('useScrollPosition', 'Changelog').querySelector('ul');
    list.scrollTop = 200;
    await userEvent.click(await vi.waitUntil(() => byText('Back to top')));
    await vi.waitUntil(() => !byText('Back to top'));
    expect(document.activeElement).toBe(list);
  });

  test('the selection bar leaves with its last count', async () => {
    const canvas = storyOf('useEnterExit', 'SelectionBar', { slowdown: '10' });
    flushSync(() => byText('Select all').click());
    await vi.waitUntil(() => canvas.querySelector('[data-phase=entering]'));
    flushSync(() => byText('Clear').click());
    expect(canvas.querySelector('[data-phase=exiting] .badge').textContent).toBe('3');
  });

  test('"Saved" goes with the next edit', async () => {
    const canvas = storyOf('First invalid field', 'FirstInvalidField');
    const [company, email, postcode] = canvas.querySelectorAll('input');
    fill(email, 'accounts@example.com');
    fill(postcode, '1011');
    flushSync(() => byText('Save').click());
    const status = canvas.querySelector('[role=status]');
    expect(status.textContent).toBe('Saved');
    fill(company, 'Harbour');
    expect(status.textContent).toBe('');
  });

  test('both sides of "Only the pixels differ" log the same', async () => {
    const canvas = storyOf('Only the pixels differ', 'SideBySide', { slowdown: '10' });
    for (const form of canvas.querySelectorAll('form')) {
      flushSync(() => form.querySelector<HTMLElement>('[aria-expanded]').click());
      fill(form.querySelector('input'), 'Ada');
      await userEvent.keyboard('{Escape}');
    }
    await userEvent.click(byText('Remove one, and save at once'));
    const logs = () => [...canvas.querySelectorAll('[role=log]')].map((log) => log.textContent);
    await vi.waitUntil(() => logs().every((log) => log.endsWith('sent: Note = ""')));
    expect(logs()[1]).toBe(logs()[0]);
  });

  test.for([
    ['spring({ bounce: 0.4, duration: 700 })', 700, false],
    ['spring()', 500, false],
    ['springy', 200, true],
  ] as const)('%s in an easing control plays for %i ms', async ([easing, duration, isRefused]) => {
    const { default: meta, Playground } = Object.values(files).find(
      (each) => each.default === slideIn,
    );
    const canvas = mount({ ...Playground, args: { ...Playground.args, easing } }, meta);
    const box = await vi.waitUntil(() => canvas.querySelector('.ap-slide-in')?.getAnimations()[0], {
      interval: 0,
    });
    expect([
      box.effect.getTiming().duration,
      !!canvas.querySelector('[role=alert]'),
      takeMessages().length,
    ]).toEqual([duration, isRefused, Number(isRefused)]);
  });
});
