import type { Plugin } from '../core';

/** An entrance that is ready waits for its turn in the `Stagger` around it. List it after `nesting`. */
export const stagger: Plugin = (controller) => ({
  play: (player) => controller.options.starter?.steer(player),
  holds() {
    const { element, playback, state, options } = controller;
    if (!options.starter || !element || state !== 'beforeEnter' || !controller.isSeen())
      return false;
    // A row or a panel that is out of view has nothing to play, and must not make the others wait.
    if (!playback && options.playsItsOwn) return false;
    controller.isDone = false;
    const start = (): void => controller.send('painted');
    return (controller.stopWaiting = options.starter(element, playback?.animations ?? [], start));
  },
});
