import type { TransitionOptions } from '../../core/options';
import type { Feature } from '../../core/useController';
import { enqueue } from '../../paint/batch';
import { WRITE, type Job } from '../../paint/steps';
import type { State } from '../../phase/table';
import { fromRootAnimations } from '../../playback/animate';
import { isSkipping } from '../../playback/settings';
import { amountOf, toCssEasing } from '../../playback/theme';
import { givenTiming } from '../../playback/timing';
import type { Props } from '../../shared/props';
import type { LifecycleProps } from '../props';

/** CSS checks a string itself, but would accept an infinite number and never show the content. */
export const asAmount = (value: unknown): unknown =>
  typeof value === 'string' ? value : amountOf(value);

/** A server-rendered preset tells `styles.css` how to play its entrance before any script has run. */
export const serverEntrance: Feature = {
  extend: (Base) =>
    class extends Base {
      /** The stylesheet is playing its entrance. */
      #isPlaying = playsFromServer(this.options);
      /** Its place in a `Stagger`. */
      #turn = this.#isPlaying ? this.options.starter?.takeTurn?.() : undefined;

      override attributesFor(options: TransitionOptions, state: State): Props | undefined {
        const attributes = super.attributesFor(options, state);
        return this.#isPlaying && attributes && state !== 'exited'
          ? { ...describeEntrance(options, this.#turn), ...attributes }
          : attributes;
      }

      override commit(options: TransitionOptions): void {
        super.commit(options);
        if (!this.#isPlaying) return;
        // Left on, the attributes would play it again whenever the element is displayed anew.
        const end = (): void => {
          this.#isPlaying = false;
          options.rerender();
        };
        if (!this.element || isSkipping() || this.state === 'exited') end();
        else enqueue(waitForAllBeside(this.element, end));
      }
    },
};

const playsFromServer = ({ isHydrating, show, appear, props }: TransitionOptions): unknown =>
  isHydrating && show && appear && !(props as LifecycleProps).inView;

function describeEntrance(options: TransitionOptions, turn?: Props): Props {
  const { from, fade = true, origin, distance, scale, delay } = options.props as Props;
  const { duration, easing } = givenTiming(options.props, false);
  const keywords = [options.reducedMotion, from, fade && 'fade', origin && 'origin'];
  const style = {
    '--_ap-duration': asAmount(duration),
    '--_ap-delay': asAmount(delay),
    '--_ap-scale': asAmount(scale),
    '--_ap-easing': easing && toCssEasing(`${easing}`),
    '--_ap-distance': distance,
    '--_ap-origin': origin,
    ...turn,
  };
  const attributes = { 'data-ap-appear': keywords.filter(Boolean).join(' '), style };
  // The browser may hydrate in another order than the server rendered in, whose turn then stands.
  return turn ? { ...attributes, suppressHydrationWarning: true } : attributes;
}

const endOfAllBeside = /* @__PURE__ */ fromRootAnimations((all) =>
  Promise.allSettled(
    (all as CSSAnimation[]).map((each) => /^ap-/.test(each.animationName) && each.finished),
  ),
);

function* waitForAllBeside(element: Element, callback: () => void): Job {
  const end = endOfAllBeside(element);
  yield WRITE;
  void end.then(callback);
}
