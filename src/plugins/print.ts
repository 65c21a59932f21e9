import { printListeners } from '../core/settings';
import type { Plugin } from '../core/types';

/** An entrance that waits, for its view, its turn or the user's CSS, is over when the page is printed. */
export const printing: Plugin = (controller) => {
  function enter(): void {
    // React cannot render while an effect prints, so the style of a waiting child is taken off by hand.
    if (controller.options.waits)
      Object.assign(controller.element!.style, { opacity: '', contain: '' });
    controller.send('painted');
    controller.send('end');
  }
  return {
    change: () => printListeners[controller.state === 'beforeEnter' ? 'add' : 'delete'](enter),
  };
};
