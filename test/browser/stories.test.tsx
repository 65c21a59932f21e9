import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { composeStory, type Meta, type StoryObj } from '@storybook/react-vite';
import axe from 'axe-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { afterPaint } from 'afterpaint';
import preview from '../../.storybook/preview';

type StoryFile = { default: Meta } & Record<string, StoryObj>;

const files = import.meta.glob<StoryFile>('../../stories/**/*.stories.tsx', { eager: true });

const IN_MOTION =
  '[data-phase=beforeEnter], [data-phase=entering], [data-phase=exiting], [aria-busy=true]';

function mount(story: StoryObj, meta: Meta, theme: string) {
  const Story = composeStory(story, meta, {
    ...preview,
    initialGlobals: { ...preview.initialGlobals, theme },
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

function watchConsole() {
  const spies = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  return () => spies.flatMap((spy) => spy.mock.calls);
}

/** Contrast means nothing halfway through a fade, so axe waits for the story to come to rest. */
async function violationsAtRest(canvas: HTMLElement) {
  await vi.waitFor(
    async () => {
      // Two looks a frame apart, since the end of one transition may start another.
      for (let look = 0; look < 2; look++) {
        await afterPaint();
        expect(canvas.querySelector(IN_MOTION)).toBeNull();
      }
    },
    { timeout: 10_000 },
  );
  // A story is a fragment of a page, with no landmarks around it.
  const { violations } = await axe.run(canvas, { rules: { region: { enabled: false } } });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
}

for (const { default: meta, ...stories } of Object.values(files)) {
  describe(`${meta.title}`, () => {
    for (const [name, story] of Object.entries(stories)) {
      test.each(['light', 'dark'])(
        `${name} is accessible and logs nothing in %s`,
        async (theme) => {
          const logged = watchConsole();
          const canvas = mount(story, meta, theme);
          expect(document.documentElement.dataset.theme).toBe(theme);
          expect(await violationsAtRest(canvas)).toEqual([]);
          expect(canvas.textContent).not.toBe('');

          const mainButton = canvas.querySelector('button');
          if (mainButton) {
            await userEvent.click(mainButton);
            expect(await violationsAtRest(canvas)).toEqual([]);
          }
          expect(logged()).toEqual([]);
        },
      );
    }
  });
}
