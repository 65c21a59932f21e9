import { printListeners, type Plugin } from '../core';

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
