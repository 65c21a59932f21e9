import { beforeEach } from 'vitest';
import * as t from '../support';

// The samples give no timing, so the theme makes them wait for the test.
beforeEach(() =>
  t.css(`:root {
    --ap-duration: ${t.LONG}ms; --ap-exit-duration: ${t.LONG}ms;
    --ap-easing: linear; --ap-exit-easing: linear;
  }`),
);

/** The innermost elements with just this text. */
export const allByText = (text: string) =>
  [...document.body.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      element.textContent === text &&
      ![...element.children].some((child) => child.textContent === text),
  );

export const byText = (text: string) => allByText(text)[0];

export const topOf = (text: string) => byText(text).getBoundingClientRect().top;

/** How much of an element is seen through all of its ancestors. */
export const seenOpacity = (element: Element | null): number =>
  element ? Number(getComputedStyle(element).opacity) * seenOpacity(element.parentElement) : 1;

export async function halfway() {
  await t.frames(2);
  await t.until(() => !document.querySelector('[data-phase=beforeEnter]:not(.ap-page)'));
  t.seek(0.5);
}
