import { inNextWrite, type Options, type Plugin } from '../core';
import type { Undo } from '../utils';
import { optionsOf, whenInView, untilOutOfView, type ViewOptions } from './intersection';

/** A transition's own `inView`, or that of a `Stagger` around it. */
export const inViewOf = ({ props, starter }: Options): unknown =>
  props.inView ?? (!('show' in props) && starter?.inView);

/** The prop `inView`: an entrance is held back until the element is scrolled into view. */
export const inView: Plugin = (controller) => {
  /** The element has come into view since its entrance was last made ready. */
  let wasInView: boolean;
  let stopWatching: Undo | undefined;

  const asked = (): unknown => inViewOf(controller.options);
  const view = (): ViewOptions => optionsOf(controller.options.name, asked());
  const isWaiting = (): boolean => controller.state === 'beforeEnter' && !wasInView && !!asked();

  /** Makes a shown element ready for another entrance when it goes out of view. */
  function watchForRewind(): void {
    const { state, element, options } = controller;
    stopWatching?.();
    stopWatching = undefined;
    if (state !== 'entered' || !element || !asked() || !controller.isSeen()) return;
    // Server-rendered content has had no entrance, and gets one if nobody has seen it yet.
    const isUnseen = !wasInView && options.props.appear !== false;
    if (isUnseen || !view().once)
      stopWatching = untilOutOfView(element, view(), (isInView) => {
        wasInView = isInView;
        if (!isInView) controller.send('rewind');
      });
  }

  return {
    commit(previous) {
      if (!(previous && inViewOf(previous)) === !asked()) return;
      if (controller.state === 'beforeEnter') controller.replan();
      inNextWrite(watchForRewind);
    },
    change() {
      if (controller.state === 'beforeEnter') wasInView = false;
      watchForRewind();
    },
    play: (player) => isWaiting() && ((options) => player({ ...options, waitsForView: true })),
    holds() {
      const { element, options } = controller;
      if (!element || !isWaiting() || !controller.isSeen()) return false;
      controller.isDone = false;
      const watch = options.props.inView ? whenInView : options.starter!.whenInView!;
      return (controller.stopWaiting = watch(element, view(), () => {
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
