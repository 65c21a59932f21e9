import type { TransitionOptions } from '../../core/options';
import type { Feature } from '../../core/useController';
import type { Job } from '../../paint/batch';
import type { PhaseEvent, State } from '../../phase/table';
import type { Player, PlayOptions } from '../../playback/playback';
import { withoutAnimations } from '../../playback/skip';
import { windowOf } from '../../shared/environment';
import { listen } from '../../shared/listen';
import { undoAll, type Undo } from '../../shared/undo';
import type { LifecycleProps } from '../props';
import { observeView, STEP } from './intersection';
import { optionsOf, withoutNegatives } from './inViewOptions';

const propOf = ({ props }: TransitionOptions): unknown => (props as LifecycleProps).inView;

/** The prop `inView`: an entrance is held back until the element is scrolled into view. */
export const inView: Feature = {
  extend: (Base) =>
    class extends Base {
      /** It has come into view since its entrance was last made ready. */
      #wasInView?: boolean;

      override commit(options: TransitionOptions): void {
        const hadProp = this.isAwake && propOf(this.options);
        super.commit(options);
        if (!hadProp !== !propOf(options)) this.replan();
      }

      override sleep(): void {
        super.sleep();
        if (this.state === 'entered' && this.stopWaiting) this.replan();
      }

      override change(before: State, event: PhaseEvent): void {
        if (this.state === 'beforeEnter') this.#wasInView = false;
        super.change(before, event);
        if (this.state === 'entered' && propOf(this.options)) this.replan();
      }

      override *plan(): Job {
        const { state, element, options } = this;
        yield* super.plan();
        if (state !== 'entered' || !element || !propOf(options) || !this.isSeen()) return;

        const { once, margin } = optionsOf(options.name, propOf(options));
        // Server-rendered content has had no entrance, and gets one if nobody has seen it yet.
        const isUnseen = !this.#wasInView && options.props.appear !== false;
        this.#wasInView = true;
        if (once && !isUnseen) return;
        this.stopWaiting = observeView(element, withoutNegatives(margin), 0, (entry) => {
          if (!entry.isIntersecting) this.send('rewind');
          else if (once) this.stopWaiting?.();
        });
      }

      #isWaiting(): boolean {
        return this.state === 'beforeEnter' && !this.#wasInView && !!propOf(this.options);
      }

      override play(request: PlayOptions): ReturnType<Player> {
        return super.play({ ...request, waitsForView: this.#isWaiting() });
      }

      override waitForPaint(element?: Element): void {
        if (!element || !this.#isWaiting()) return super.waitForPaint(element);
        this.stopWaiting = whenInView(element, this.options, () => {
          this.#wasInView = true;
          this.replan();
        });
      }
    },
};

/** Calls back when the element's place is in view, or the page is printed. */
function whenInView(element: Element, options: TransitionOptions, enter: () => void): Undo {
  const { margin, amount } = optionsOf(options.name, propOf(options));
  const view = windowOf(element);
  const onPrint = (): void => withoutAnimations(enter);
  return undoAll([
    listen(view, 'beforeprint', onPrint),
    listen(view.matchMedia('print'), 'change', onPrint),
    observeView(element, margin, amount, (entry) => {
      if (entry.isIntersecting && (!amount || showsEnough(entry, amount))) enter();
    }),
  ]);
}

/** `amount` counts against what can be seen at once: the viewport, or a smaller scroller. */
function showsEnough(entry: IntersectionObserverEntry, amount: number): boolean {
  const { boundingClientRect: box, intersectionRect: seen, rootBounds, target } = entry;
  let width = Math.min(box.width, rootBounds?.width ?? Infinity);
  let height = Math.min(box.height, rootBounds?.height ?? Infinity);
  for (let outer = target.parentElement; outer; outer = outer.parentElement) {
    if (getComputedStyle(outer).overflow === 'visible') continue;
    width = Math.min(width, outer.clientWidth);
    height = Math.min(height, outer.clientHeight);
  }
  const tolerance = width < box.width || height < box.height ? STEP : 1;
  return seen.width * seen.height >= width * height * amount * 0.98 * tolerance;
}
