import type { TransitionOptions } from '../core/options';
import type { Feature } from '../core/useController';
import type { KeyframeProps } from '../features/props';
import type { State } from '../phase/table';
import { checkStyle } from '../playback/checks';
import { keyframePlayer } from '../playback/keyframePlayer';
import type { Player, PlayOptions } from '../playback/playback';
import { withoutIdentities, type OwnTransforms } from '../playback/shorthands';
import { userKeyframes, type HiddenStyle } from '../playback/userKeyframes';
import { ownCssWithinScrollport, withinScrollport } from '../scrollport/withinScrollport';
import { canPaint } from '../shared/dom';
import type { Props } from '../shared/props';
import { Target } from './Target';
import type { Goal } from './TargetStyle';

declare module '../core/options' {
  interface GivenOptions {
    keyframes?: Keyframes;
  }
}

/** The user's keyframes, and what is known of the element while it renders. */
interface Keyframes extends KeyframeProps {
  tag?: unknown;
  /** The `style` that the user gives it. */
  inline?: OwnTransforms;
}

function goalOf({ keyframes: { to, tag, inline } = {} }: TransitionOptions): Goal {
  return { to: typeof to === 'object' ? { ...to } : {}, tag, inline };
}

/**
 * The props `from`, `exitTo` and `to`. A direction with no keyframe waits for the user's CSS. It
 * takes the place of a player, so list it first.
 */
export const keyframes: Feature = {
  extend: (Base) =>
    class extends Base {
      #target = new Target();

      override attributesFor(options: TransitionOptions, state: State): Props | undefined {
        const attributes = super.attributesFor(options, state);
        if (!options.keyframes?.to) return attributes;
        const shown = withoutIdentities(this.#target.style.of(goalOf(options)));
        return { ...attributes, style: { ...shown, ...(attributes?.style as object) } };
      }

      override commit(options: TransitionOptions): void {
        super.commit(options);
        const to = options.keyframes?.to;
        if (process.env.NODE_ENV !== 'production' && to && canPaint())
          checkStyle(options.name, 'to', to);
        this.#target.commit(goalOf(options), this);
      }

      override sleep(): void {
        this.#target.sleep();
        super.sleep();
      }

      override play(request: PlayOptions): ReturnType<Player> {
        const { state, previous } = request;
        const { from, exitTo } = this.options.keyframes ?? {};
        const isOnExitPath =
          state === 'exiting' ? exitTo : state === 'entering' && previous?.keyframes;
        if (!from && !isOnExitPath) return ownCssWithinScrollport(request);

        const { style } = this.#target;
        const goal = goalOf(this.options);
        const [prop, hidden] = state === 'exiting' && exitTo ? ['exitTo', exitTo] : ['from', from];
        const hide = (): Keyframe[] =>
          userKeyframes(
            request,
            prop,
            hidden as HiddenStyle,
            style.of(goal),
            style.ownTransforms(goal),
          );
        return withinScrollport(keyframePlayer(hide))(request);
      }
    },
};
