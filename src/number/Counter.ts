import { isUnderWay, playOnce, retarget, shareLeft, timingOf } from '../animation';
import type { RunningAnimation } from '../animation';
import { inEachFrame, isMotionReduced, isSkipping } from '../core';
import { optionsOf, whenInView, untilOutOfView } from '../plugins/intersection';
import { printListeners } from '../plugins/print';
import { attempt, quote, warn, windowOf, type ReducedMotion, type Undo } from '../utils';
import type { AnimatedNumberProps } from './AnimatedNumber';
import { NAME, textBetween } from './format';

type Value = AnimatedNumberProps['value'];

/** Out of sight, and still there for screen readers. */
const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

const UNSELECTABLE = '-webkit-user-select:none;user-select:none;';

/** React renders the value. While it counts, this shows other digits in its place. */
export class Counter {
  /** The span that holds the value. It has a parent to itself, where the digits go. */
  #text?: HTMLElement;
  #digits?: HTMLElement;
  #props?: AnimatedNumberProps;
  #motionSetting!: ReducedMotion;
  #isConnected = false;
  /** Its clock animates nothing, and only tells the progress. */
  #running?: RunningAnimation;
  #stopDrawing?: Undo;
  #stopWaiting?: Undo;
  #stopWatching?: Undo;

  constructor(private isServerRendered: boolean) {}

  ref = (element: HTMLElement | null): void => void (this.#text = element ?? this.#text);

  /** Call after every commit. Returns what to call when that effect is cleaned up. */
  commit(props: AnimatedNumberProps, motionSetting: ReducedMotion): Undo {
    const { value, from, inView } = props;
    const last = this.#props;
    this.#props = props;
    this.#motionSetting = motionSetting;
    this.#isConnected = true;
    if (process.env.NODE_ENV !== 'production' && value != null && !Number.isFinite(Number(value))) {
      warn(NAME, `value is ${quote(value)}, so it does not count. Give it a finite number.`);
    }

    if (!last) {
      if (inView && this.#mayCount()) {
        if (this.isServerRendered) this.#waitOnceOutOfSight();
        else this.#wait();
      } else if (from != null && !this.isServerRendered) this.#count(from);
    } else if (last.value !== value && !this.#stopWaiting) this.#count(last.value ?? from);

    return () => {
      this.#isConnected = false;
      // The next commit wakes it before then.
      void Promise.resolve().then(() => this.#isConnected || this.#disconnect());
    };
  }

  #mayCount(): boolean {
    return !!this.#text && !isSkipping() && !isMotionReduced(this.#motionSetting);
  }

  /** Shows its start until it comes into view. */
  #wait(): void {
    const props = this.#props!;
    const options = optionsOf(NAME, props.inView);
    const start = props.from ?? 0;
    this.#rest();
    this.#show(textBetween([start, props.value], props)(start));
    this.#stopWaiting = whenInView(this.#text!.parentElement!, options, () => {
      this.#rest();
      this.#count(start);
      if (!options.once) this.#waitOnceOutOfSight();
    });
  }

  #waitOnceOutOfSight(): void {
    const options = optionsOf(NAME, this.#props!.inView);
    const hear = (isInView: boolean): unknown => isInView || this.#wait();
    this.#stopWatching = untilOutOfView(this.#text!.parentElement!, options, hear);
  }

  /** @param last The value that it had, or was counting to. */
  #count(last: Value | undefined): void {
    const props = this.#props!;
    const [start, value] = [last, props.value].map((end) => Number(end ?? NaN)) as [number, number];
    const previous = this.#running;
    const path = [start + restOf(previous) - value];
    if (!Number.isFinite(path[0]) || !path[0] || !this.#mayCount()) return this.#rest();

    const text = this.#text!;
    const timing = timingOf(text, NAME, props);
    if (previous) retarget(timing, previous, path);
    previous?.clock.cancel();
    const clock = playOnce(text, [], timing);
    const running = (this.#running = { clock, timing, path });
    const textFor = textBetween([start, value], props);
    const draw = (): void => {
      if (running !== this.#running) return;
      if (!isUnderWay(running)) return this.#rest();
      // The app's `format` may throw on a number that it never expected.
      attempt(() => this.#show(textFor(value + restOf(running))));
    };
    this.#stopDrawing?.();
    this.#stopDrawing = inEachFrame(windowOf(text), draw);
    // Once all the numbers of this commit have read their theme.
    void Promise.resolve().then(draw);
  }

  #show(digits: string): void {
    const text = this.#text!;
    if (!this.#digits) {
      text.after((this.#digits = text.cloneNode() as HTMLElement));
      this.#digits.ariaHidden = 'true';
      // SVG text cannot be taken out of its line.
      text.style.cssText = text.localName === 'span' ? UNSEEN : 'font-size:0';
      // What is copied is the value.
      this.#digits.style.cssText = UNSELECTABLE;
      printListeners.add(this.#rest);
      // Otherwise it would escape the scrollers around it, and stretch the page.
      text.parentElement!.style.position = 'relative';
    }
    this.#digits.textContent = digits;
  }

  #rest = (): void => {
    printListeners.delete(this.#rest);
    this.#stopDrawing?.();
    this.#running?.clock.cancel();
    this.#digits?.remove();
    for (const part of [this.#text, this.#text?.parentElement]) {
      // Chromium brings back an empty attribute unless it is read first.
      if (part?.getAttribute('style')) part.removeAttribute('style');
    }
    this.#stopWaiting?.();
    this.#running = this.#digits = this.#stopWaiting = undefined;
  };

  /** The component is gone, or hidden by React. If it comes back, it shows its value. */
  #disconnect(): void {
    this.#rest();
    this.#stopWatching?.();
    this.#props = undefined;
    this.isServerRendered = true;
  }
}

/** How far a count is from its goal. It stays between its ends, however its easing bounces. */
const restOf = (running: RunningAnimation | undefined): number =>
  (running?.path[0] ?? 0) * Math.min(Math.max(shareLeft(running), 0), 1);
