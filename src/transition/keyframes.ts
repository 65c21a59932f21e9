import { checkKeyframe, checkStyle, cssPlayer, keyframePlayer, userKeyframes } from '../animation';
import { withoutIdentities } from '../animation';
import type { HiddenStyle, OwnTransforms } from '../animation';
import type { Options, Player, Plugin } from '../core';
import { withinScrollport } from '../layout';
import { canPaint, targetOf, type Props } from '../utils';
import { Target } from './Target';
import type { Goal } from './TargetStyle';

export interface KeyframeProps {
  /**
   * The hidden state as a keyframe, such as `{ opacity: 0, y: 20 }`. Left out, your own
   * CSS on `[data-phase]` plays, and the kit waits for it.
   */
  from?: HiddenStyle | undefined;
  /**
   * The hidden state to leave to. An interrupted transition goes back the way it came.
   * @default from
   */
  exitTo?: HiddenStyle | undefined;
  /**
   * The shown state, rendered as the element's own style. When it changes, the element glides there
   * from where it is seen.
   */
  to?: HiddenStyle | undefined;
}

/** Where a router's link leads. */
export type Destination = string | { pathname?: string; search?: string; hash?: string };

export const isDestination = (to: unknown): to is Destination =>
  typeof to === 'string' || ['pathname', 'search', 'hash'].some((key) => key in Object(to));

/** @param isHidden The child is then left unread, since that would load a lazy one. */
function goalOf({ props }: Options, isHidden?: boolean): Goal {
  const { to, as, asChild, children, style } = props as Options['props'] & Props;
  return {
    to: isDestination(to) ? {} : { ...(to as object) },
    tag: as,
    inline: ((asChild && !isHidden && targetOf(children)?.props.style) || style) as OwnTransforms,
  };
}

/**
 * The props `from`, `exitTo` and `to`. A direction with no keyframe waits for the user's CSS. It
 * takes the place of a player, so list it first.
 */
export const keyframes: Plugin = (controller) => {
  const target = new Target();

  const player: Player = (options) => {
    const { state, previous } = options;
    const { from, exitTo } = options.props as KeyframeProps;
    const isOnExitPath = state === 'exiting' ? exitTo : state === 'entering' && previous?.keyframes;
    if (!from && !isOnExitPath) return withinScrollport(cssPlayer)(options);

    const { style } = target;
    const goal = goalOf(options);
    const hidden = (state === 'exiting' && exitTo) || from!;
    if (process.env.NODE_ENV !== 'production' && hidden)
      checkKeyframe(options, hidden === from ? 'from' : 'exitTo', hidden);
    const hide = (): Keyframe[] =>
      userKeyframes(options, hidden, style.of(goal), style.ownTransforms(goal));
    return withinScrollport(keyframePlayer(hide))(options);
  };

  return {
    render(attributes, options, state) {
      if (!(options.props as KeyframeProps).to) return;
      const shown = withoutIdentities(target.style.of(goalOf(options, state === 'exited')));
      attributes.style = { ...shown, ...(attributes.style as object) };
      // Safari has no CSS property `d`.
      attributes.d = `${shown.d}`.split('"')[1];
    },
    commit() {
      const goal = goalOf(controller.options, !controller.element);
      if (process.env.NODE_ENV !== 'production' && canPaint())
        checkStyle(controller.options.name, 'to', goal.to);
      target.commit(goal, controller);
    },
    play: () => player,
    disconnect: () => target.disconnect(),
  };
};
