import { startAnimation } from '../animation';
import { enqueue, WRITE, type Controller, type Job, type Playback, type Plugin } from '../core';
import { canPaint, computedValues, focusedBeside, listen, moveFocus, native } from '../utils';
import { overrideStyle, undoAll } from '../utils';
import type { Undo } from '../utils';

/** Keeps a `<dialog>` or a popover, which the browser opens and closes too, in step with its phase. */
export const topLayer: Plugin = (controller) => {
  let dialog: Dialog | undefined;

  function track(element: HTMLElement | null): void {
    if (element === dialog?.element) return;
    dialog?.stop();
    const canToggle = element && (element.localName === 'dialog' || native(element).popover);
    dialog = canToggle && canPaint() ? watchDialog(element, controller) : undefined;
    controller.isDismissed = false;
  }

  return {
    attach: () => controller.element && controller.isLive && track(controller.element),
    commit() {
      const { element, state, options } = controller;
      controller.isDismissed &&= options.show;
      track(element);
      // With `keepMounted`, a ref may have opened the dialog while it is hidden.
      if (state === 'exited' && native(element as HTMLDialogElement | null)?.open)
        dialog?.openOrClose();
    },
    change: (_, event) =>
      (event === 'show' || controller.state === 'exited') && dialog?.openOrClose(),
    play: (player) =>
      dialog &&
      function* (options) {
        const playback = yield* player(options);
        if (playback && playback !== options.previous) fadeBackdrop(options.element, playback);
        return playback;
      },
    disconnect: () => track(null),
  };
};

interface Dialog {
  element: Element;
  /** Call when the transition is shown again, or has become hidden. */
  openOrClose(): void;
  stop(): void;
}

function watchDialog(element: HTMLElement, controller: Controller): Dialog {
  const dialog = element as HTMLDialogElement;
  const isModal = (): boolean => native(element).matches('dialog:modal');
  // A browser with no `popover` throws on the selector.
  const isPopoverOpen = (): boolean =>
    !!native(element).popover && native(element).matches(':popover-open');
  const isShowing = (): boolean => dialog.open || isPopoverOpen();
  let isOpen = isShowing();
  /** What the controller has been told. A toggle in the commit that mounts the dialog does not count. */
  let wasOpen: boolean | undefined;
  /** The method that opened it last. */
  let reopen: 'show' | 'showModal' | 'showPopover' | undefined;
  let restoreLook: Undo | undefined;
  /** A dialog that opens again focuses its first field, so the focus is put back on this. */
  let focusedAtClose: Element | null;

  // Before Chrome 132, Firefox 133 and Safari 26 a dialog has no `beforetoggle`, so this is also
  // called as it mounts and when it gets the focus.
  function noteMethod(): void {
    if (dialog.open) reopen = isModal() ? 'showModal' : 'show';
  }

  function releaseLook(): void {
    restoreLook?.();
    restoreLook = undefined;
  }

  // In the batch, because to be closed and opened at once, as for restacking, is no change.
  function* reportToggle(event?: Event, wasExiting?: boolean): Job {
    if (event?.defaultPrevented) isOpen = isShowing();
    noteMethod();
    const hasChanged = wasOpen === !isOpen;
    wasOpen = isOpen;
    if (hasChanged) {
      controller.isDismissed = !isOpen && controller.options.show;
      toggle(controller, isOpen);
    }
    if (hasChanged && isOpen) {
      if (wasExiting) moveFocus(focusedAtClose);
      else controller.send('rewind');
      // A dialog is laid out, and has a backdrop, only once it is open.
      if (controller.state === 'beforeEnter') controller.replan();
    }
    yield WRITE;
    if (controller.state !== 'exiting') releaseLook();
  }

  const unlisten = listen(element, 'beforetoggle', (event: ToggleEvent) => {
    enqueue(reportToggle(event, !!restoreLook));
    releaseLook();
    isOpen = event.newState === 'open';
    // What the browser is opening is not the kit's to open, since the app may still refuse.
    reopen = isOpen ? undefined : 'showPopover';
    if (isOpen) return;
    focusedAtClose = focusedBeside(element);
    noteMethod();
    if (controller.state !== 'exited') restoreLook = holdOpenLook(element, isModal());
  });

  function* openOrClose(): Job {
    yield WRITE;
    const { state } = controller;
    if (state === 'exited') releaseLook();
    if (!element.isConnected || state === 'exiting') return;
    if (state !== 'exited') {
      if (reopen && !isShowing()) dialog[reopen]();
    } else if (isModal()) {
      // A hidden modal dialog would block the page. The app has closed it already, and a
      // late `close` event could find it shown again.
      const swallow = (event: Event): void => event.stopImmediatePropagation();
      listen(element, 'close', swallow, { capture: true, once: true });
      reopen = 'showModal';
      dialog.close();
    } else if (isPopoverOpen()) element.hidePopover();
  }

  enqueue(reportToggle());
  return {
    element,
    openOrClose: () => enqueue(openOrClose()),
    stop: undoAll([unlisten, listen(element, 'focusin', noteMethod), releaseLook]),
  };
}

/** The browser has opened or closed a dialog or a popover. The transitions that follow it go along. */
function toggle(controller: Controller, isOpen: boolean): void {
  controller.nested?.forEach((child) => toggle(child, isOpen));
  if (controller.options.show) controller.send(isOpen ? 'show' : 'hide');
}

/** What the browser's stylesheet gives a dialog only while it is modal. */
const MODAL = ['position', 'top', 'bottom', 'max-width', 'max-height', 'overflow'];

/** Call just before the browser closes an element. It then stays in sight as it was. */
function holdOpenLook(element: Element, isModal: boolean): Undo {
  const style = getComputedStyle(element);
  const look = computedValues(element, ['display', ...(isModal ? MODAL : [])]);
  // Only a transition of `overlay` keeps a closed element in the top layer. Firefox 153 and Safari 26 have none.
  look.transition = `${style.transition},overlay 1e6s allow-discrete`.replace(/^none.*,/, '');
  // Browsers clamp this to the highest that they have.
  look['z-index'] = '9999999999';
  return overrideStyle(element, look);
}

/** Fades the element's `::backdrop` in time with the element. */
function fadeBackdrop(element: Element, { segment, animations }: Playback): void {
  const style = getComputedStyle(element, '::backdrop');
  // A transition with `allow-discrete` plays only when the browser opens or closes the element.
  const fadesItself = /[1-9]/.test(style.transitionDuration) && !/allow/.test(style.transition);
  if (!segment || fadesItself) return;
  const hidden = { opacity: 0, offset: 0, easing: `linear(${segment.from},${segment.to})` };
  animations.push(
    startAnimation(element, [hidden], { ...segment.timing, pseudoElement: '::backdrop' }),
  );
}
