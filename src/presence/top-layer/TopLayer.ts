import { enqueue, type Job } from '../../paint/batch';
import { WRITE } from '../../paint/steps';
import type { PhaseEvent, State } from '../../phase/table';
import { canPaint } from '../../shared/environment';
import { listen } from '../../shared/listen';
import type { Undo } from '../../shared/undo';
import type { FocusKeeper } from '../focus';
import { holdOpenLook } from './look';

interface Owner {
  state: State;
  latest: { show: boolean };
  topLayer?: TopLayer;
  focus: FocusKeeper;
  runner: { replan(): void };
  toggle(isOpen: boolean): void;
  send(event: PhaseEvent): void;
}

/** The `TopLayer` that the owner needs for this element, if any. One that it had for another stops. */
export function topLayerFor(element: Element | null, owner: Owner): TopLayer | undefined {
  const { topLayer, latest } = owner;
  if (topLayer) topLayer.isDismissed &&= latest.show;
  if (element === topLayer?.element) return topLayer;
  topLayer?.stop();
  const canToggle = element?.localName === 'dialog' || (element as HTMLElement | null)?.popover;
  return element && canToggle && canPaint() ? new TopLayer(element, owner) : undefined;
}

/** Keeps a `<dialog>` or a popover, which the browser opens and closes too, in step with its phase. */
export class TopLayer {
  readonly element: HTMLDialogElement;
  /** The browser has closed it while `show` is still true. */
  isDismissed = false;
  #owner: Owner;
  #isOpen: boolean;
  /** What the owner knows. Whatever happens in the commit that mounts it is no news. */
  #wasOpen?: boolean;
  /** While it is closed: the method that had opened it. */
  #open?: 'show' | 'showModal' | 'showPopover';
  #dropLook?: Undo;
  #unlisten: Undo;

  constructor(element: Element, owner: Owner) {
    this.element = element as HTMLDialogElement;
    this.#owner = owner;
    this.#isOpen = element.matches('[open],:popover-open');
    this.#unlisten = listen(element, 'beforetoggle', this.#beforeToggle);
    enqueue(this.#report(false));
  }

  /** Call when the owner is shown again, or has become hidden. */
  sync(): void {
    enqueue(this.#openOrClose());
  }

  stop(): void {
    this.#unlisten();
    this.#letGo();
  }

  #beforeToggle = ({ newState }: ToggleEvent): void => {
    const { element } = this;
    const wasSeen = !!this.#dropLook;
    this.#letGo();
    this.#open = undefined;
    this.#isOpen = newState === 'open';
    if (!this.#isOpen) {
      const isModal = element.matches('dialog:modal');
      this.#open = isModal ? 'showModal' : element.open ? 'show' : 'showPopover';
      if (this.#owner.state !== 'exited') this.#dropLook = holdOpenLook(element, isModal);
    }
    enqueue(this.#report(wasSeen));
  };

  // In the batch, because to be closed and opened at once, as for restacking, is no change.
  *#report(wasSeen: boolean): Job {
    const isNews = this.#wasOpen === !this.#isOpen;
    this.#wasOpen = this.#isOpen;
    if (isNews) this.#tell(this.#isOpen, wasSeen);
    yield WRITE;
    if (this.#owner.state !== 'exiting') this.#letGo();
  }

  /** @param wasSeen It was still playing its exit. */
  #tell(isOpen: boolean, wasSeen: boolean): void {
    const owner = this.#owner;
    this.isDismissed = !isOpen && owner.latest.show;
    owner.toggle(isOpen);
    if (!isOpen) return;
    if (wasSeen) owner.focus.takeBack(this.element);
    else owner.send('rewind');
    // Only now is it laid out, and has a backdrop.
    if (owner.state === 'beforeEnter') owner.runner.replan();
  }

  *#openOrClose(): Job {
    yield WRITE;
    const { element } = this;
    const { state } = this.#owner;
    if (state === 'exited') this.#letGo();
    if (!element.isConnected || state === 'exiting') return;
    if (state !== 'exited') {
      if (this.#open) element[this.#open]();
    } else if (element.matches('dialog:modal')) {
      // Hidden and still modal, it would block the page. The app has closed it already, and a late
      // `close` event could find it shown again.
      const swallow = (event: Event): void => event.stopImmediatePropagation();
      element.addEventListener('close', swallow, { capture: true, once: true });
      element.close();
    } else if (element.matches(':popover-open')) element.hidePopover();
  }

  #letGo(): void {
    this.#dropLook?.();
    this.#dropLook = undefined;
  }
}
