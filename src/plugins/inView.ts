import { inNextWrite, type Plugin } from '../core';
import type { Undo } from '../utils';
import { optionsOf, whenInView, whenOutOfView, type ViewOptions } from './intersection';

/** The prop `inView`: an entrance is held back until the element is scrolled into view. */
export const inView: Plugin = (controller) => {
  /** The element has come into view since its entrance was last made ready. */
  let wasInView: boolean;
  let stopWatching: Undo | undefined;

  const view = (): ViewOptions =>
    optionsOf(controller.options.name, controller.options.props.inView);
  const isWaiting = (): boolean =>
    controller.state === 'beforeEnter' && !wasInView && !!controller.options.props.inView;

  /** Makes a shown element ready for another entrance when it goes out of view. */
  function watchForRewind(): void {
    const { state, element, options } = controller;
    stopWatching?.();
    stopWatching = undefined;
    if (state !== 'entered' || !element || !options.props.inView || !controller.isSeen()) return;
    // Server-rendered content has had no entrance, and gets one if nobody has seen it yet.
    const isUnseen = !wasInView && options.props.appear !== false;
    wasInView = true;
    if (isUnseen || !view().once)
      stopWatching = whenOutOfView(element, view(), () => controller.send('rewind'));
  }

  return {
    commit(previous) {
      if (!previous?.props.inView === !controller.options.props.inView) return;
      if (controller.state === 'beforeEnter') controller.replan();
      inNextWrite(watchForRewind);
    },
    change() {
      if (controller.state === 'beforeEnter') wasInView = false;
      watchForRewind();
    },
    play: (player) => (options) => player({ ...options, waitsForView: isWaiting() }),
    holds() {
      const { element } = controller;
      if (!element || !isWaiting() || !controller.isSeen()) return false;
      controller.isDone = false;
      return (controller.stopWaiting = whenInView(element, view(), () => {
        wasInView = true;
        controller.replan();
      }));
    },
    disconnect() {
      const { parent, state } = controller;
      watchForRewind();
      // A parent that is hidden while it waits has no exit, and unmounts its children at once. Their
      // callbacks still have to hear that they are gone.
      if (!parent || state !== 'beforeEnter') return;
      inNextWrite(() => {
        if (controller.isLive || parent.state !== 'exited') return;
        controller.send('hide');
        controller.report('exited');
      });
    },
  };
};
