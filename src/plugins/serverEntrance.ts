import { amountOf, animationsOf, givenTiming, hasEnd, maySwing } from '../animation';
import { toCssEasing, withoutBounce } from '../animation';
import { inNextWrite, isSkipping, type Plugin } from '../core';
import type { Falsy, Props } from '../utils';
import { inViewOf } from './inView';

/** CSS checks a string itself, but would accept an infinite number and never show the content. */
export const asAmount = (value: unknown): unknown =>
  typeof value === 'string' ? value : amountOf(value);

const endOf = (animation: Animation): unknown => hasEnd(animation) && animation.finished;

/**
 * A server-rendered transition tells `styles.css` how to play its entrance before any script has run.
 * @param hide Gives the hidden style. Each name becomes a keyword, and each value that is not null a variable.
 */
export const serverEntrance =
  (hide: (props: Props) => Props | Falsy): Plugin =>
  (controller) => {
    const { isHydrating, show, appear, props, starter } = controller.options;
    /** Given for as long as the stylesheet plays the entrance. */
    let hidden =
      isHydrating && show && appear && !inViewOf(controller.options) && hide(props as Props);
    const turn = hidden && starter?.takeTurn?.();

    function end(): void {
      // The attributes would play the entrance again whenever the element is displayed anew.
      hidden = false;
      controller.options.rerender();
    }

    return {
      render(attributes, { motionSetting }, state) {
        if (!hidden || state === 'exited') return;
        const { duration, delay, easing } = givenTiming(props);
        // React 18 takes an empty value for a mismatch with the server's HTML.
        const css = (easing && toCssEasing(`${easing}`)) as string;
        const style: Props = {
          '--_ap-duration': asAmount(duration),
          '--_ap-delay': asAmount(delay),
          '--_ap-easing': maySwing(css) ? `${withoutBounce(css)},${css}` : css,
          ...turn,
        };
        for (const name in hidden) style[`--_ap-from-${name}`] = hidden[name];
        attributes.style = { ...style, ...(attributes.style as object) };
        attributes['data-ap-appear'] = [motionSetting, ...Object.keys(hidden)].join(' ');
        // The browser may hydrate in another order than the server rendered in, whose turn then stands.
        if (turn) attributes.suppressHydrationWarning = true;
      },
      commit() {
        const { element } = controller;
        if (!hidden) return;
        if (!element || isSkipping()) return end();
        inNextWrite(() => Promise.allSettled(animationsOf(element).map(endOf)).then(end));
      },
    };
  };
