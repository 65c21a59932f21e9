import { describe, expect, test } from 'vitest';
import { click, inPhase, INSTALLS, page, playThrough, serveViteApp } from './serve-vite-app';

describe.each(Object.entries(INSTALLS))('installed from %s', (_, install) => {
  serveViteApp({}, install);

  test("FadeIn takes the app's --ap-duration, and unmounts after its exit", async () => {
    await click('Toggle');
    const entrance = await playThrough(await inPhase('.ap-fade-in', 'entering'));
    expect(entrance).toMatchObject({
      duration: 90_000,
      start: { opacity: '0' },
      end: { opacity: '1' },
    });
    await inPhase('.ap-fade-in', 'entered');

    await click('Toggle');
    const exit = await playThrough(await inPhase('.ap-fade-in', 'exiting'));
    expect(exit.duration).toBe(90_000);
    await page.getByText('Fading').waitFor({ state: 'detached' });
  });

  test("SlideIn takes the app's --ap-duration and --ap-distance", async () => {
    await click('Toggle');
    const { duration, start, end } = await playThrough(await inPhase('.ap-slide-in', 'entering'));
    expect(duration).toBe(90_000);
    expect(start.top - end.top).toBeCloseTo(48);
  });

  test("Collapsible opens from its trigger and takes the app's --ap-duration", async () => {
    await click('Question');
    const opening = await playThrough(await inPhase('.ap-collapsible', 'entering'));
    expect(opening).toMatchObject({ duration: 90_000, start: { height: 0 }, end: { height: 120 } });
    expect(await page.getByRole('button', { expanded: true }).textContent()).toBe('Question');
  });

  test('Measure reports its size, and again when that changes', async () => {
    const gauge = page.locator('.gauge');
    expect(await gauge.textContent()).toBe('200 by 40');

    await page.setViewportSize({ width: 400, height: 600 });
    expect(await gauge.filter({ hasNotText: '200' }).textContent()).toBe('100 by 40');
  });
});
