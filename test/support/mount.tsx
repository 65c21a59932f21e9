import { FadeIn } from 'afterpaint';
import * as lite from 'afterpaint/lite';
import * as React from 'react';
import { StrictMode, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** React has it from 19.2. */
export const hasActivity = !!React['Activity' as string];

/** The project runs on `afterpaint/lite`. A test of what that leaves out is skipped. */
export const isLite = FadeIn === lite.FadeIn;

const cleanUps: (() => void)[] = [];

/** Runs when the test ends, last in first out. */
export const onCleanUp = (cleanUp: () => void) => void cleanUps.push(cleanUp);

export function cleanUp() {
  while (cleanUps.length) cleanUps.pop()!();
}

/** Renders as an app does: with no `act`, which would run effects earlier than React really does. */
export function mount(ui: ReactNode, { parent = document.body as ParentNode, strict = true } = {}) {
  const container = parent.ownerDocument!.createElement('div');
  parent.append(container);
  const root = createRoot(container);
  const render = (next: ReactNode) =>
    flushSync(() => root.render(strict ? <StrictMode>{next}</StrictMode> : next));
  onCleanUp(() => {
    root.unmount();
    container.remove();
  });
  render(ui);
  return { container, render, unmount: () => root.unmount() };
}

/** Adds a stylesheet for the length of the test. */
export function css(text: string) {
  const style = document.createElement('style');
  style.textContent = text;
  document.head.append(style);
  onCleanUp(() => style.remove());
}

/** The element with this id, or null. */
export const byId = (id: string) => document.getElementById(id)!;

/** The id of what has the focus. */
export const focused = () => document.activeElement!.id;

/** A ref that opens its dialog as a modal. */
export const showModal = (dialog) => void (dialog && !dialog.open && dialog.showModal());
