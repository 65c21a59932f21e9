import { clsx } from 'clsx/lite';
import { fromRootAnimations } from '../animation/animate';
import { amountOf, toCssEasing } from '../animation/theme';
import { givenTiming } from '../animation/timing';
import { enqueue, inStep, isSkipping, READ, type Options, type Plugin } from '../core';
import type { Props } from '../utils';

/** CSS checks a string itself, but would accept an infinite number and never show the content. */
export const asAmount = (value: unknown): unknown =>
  typeof value === 'string' ? value : amountOf(value);

/** A server-rendered preset tells `styles.css` how to play its entrance before any script has run. */
export const serverEntrance: Plugin = (controller) => {
  const { isHydrating, show, appear, props, starter } = controller.options;
  /** The stylesheet is playing the entrance. */
  let isPlaying = isHydrating && show && appear && !props.inView;
  const turn = isPlaying ? starter?.takeTurn?.() : undefined;

  function end(): void {
    // The attributes would play the entrance again whenever the element is displayed anew.
    isPlaying = false;
    controller.options.rerender();
  }

  return {
    render(attributes, options, state) {
      if (isPlaying && state !== 'exited')
        Object.assign(attributes, describeEntrance(options, turn));
    },
    commit() {
      const { element } = controller;
      if (!isPlaying) return;
      if (element && !isSkipping()) enqueue(inStep(READ, () => endOfAllBeside(element).then(end)));
      else end();
    },
  };
};

function describeEntrance(options: Options, turn?: Props): Props {
  const { from, fade = true, origin, distance, scale, delay } = options.props as Props;
  const { duration, easing } = givenTiming(options.props, false);
  const keywords = clsx(
    options.motionSetting,
    from as string,
    !!fade && 'fade',
    !!origin && 'origin',
  );
  const style = {
    '--_ap-duration': asAmount(duration),
    '--_ap-delay': asAmount(delay),
    '--_ap-scale': asAmount(scale),
    '--_ap-easing': easing && toCssEasing(`${easing}`),
    '--_ap-distance': distance,
    '--_ap-origin': origin,
    ...turn,
  };
  // The browser may hydrate in another order than the server rendered in, whose turn then stands.
  return { 'data-ap-appear': keywords, style, suppressHydrationWarning: turn && true };
}

const endOfAllBeside = /* @__PURE__ */ fromRootAnimations((all) =>
  Promise.allSettled(
    (all as CSSAnimation[]).map((each) => /^ap-/.test(each.animationName) && each.finished),
  ),
);
