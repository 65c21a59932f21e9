import type { Plugin } from '../core';
import { attempt, canPaint } from '../utils';

/** What has no animation to finish, and brings itself to its end when the page is printed. */
export const printListeners = new Set<() => void>();

const tell = (): void => printListeners.forEach(attempt);

// A tool that only emulates print media fires no `beforeprint`.
if (canPaint()) {
  addEventListener('beforeprint', tell);
  matchMedia('print').onchange = tell;
}

/** An entrance that waits, for its view, its turn or the user's CSS, is over when the page is printed. */
export const printing: Plugin = (controller) => {
  function enter(): void {
    controller.send('painted');
    controller.send('end');
  }
  return {
    change: () => printListeners[controller.state === 'beforeEnter' ? 'add' : 'delete'](enter),
  };
};
