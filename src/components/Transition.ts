'use client';
import { useTransitionElement } from '../core/createTransition';
import { withFeatures } from '../core/useController';
import { emptiedChildren } from '../features/emptiedChildren';
import { lifecycle } from '../features/lifecycle';
import type { KeyframeProps, SharedTransitionProps } from '../features/props';
import { keyframes } from '../move/keyframes';
import type { OwnTransforms } from '../playback/shorthands';
import type { HiddenStyle } from '../playback/userKeyframes';
import { polymorphic, targetOf, type Props } from '../shared/props';
import { quote, warn } from '../shared/warn';

/** Where a router's link leads. */
type Destination = string | { pathname?: string; search?: string; hash?: string };

export interface TransitionProps extends SharedTransitionProps, Omit<KeyframeProps, 'to'> {
  /**
   * The shown state, rendered as the element's own style. When it changes, the element glides there
   * from where it is seen. A path or a location goes on to the link that `as` names.
   */
  to?: HiddenStyle | Destination | undefined;
}

const isDestination = (to: unknown): to is Destination =>
  typeof to === 'string' || ['pathname', 'search', 'hash'].some((key) => key in Object(to));

const useController = /* @__PURE__ */ withFeatures(keyframes, lifecycle, emptiedChildren);

/** Plays from a keyframe of yours, glides to `to`, or waits for your CSS on `[data-phase]`. */
export const Transition = /* @__PURE__ */ polymorphic<TransitionProps>(
  'Transition',
  function Transition({ from, exitTo, to, ...props }, ref) {
    const isLink = isDestination(to);
    if (
      process.env.NODE_ENV !== 'production' &&
      isLink &&
      !props.asChild &&
      typeof (props.as ?? 'div') === 'string'
    ) {
      const fix =
        'Give it one keyframe, such as {{ opacity: 1 }}, or for a variant {variants[name]}.';
      warn('Transition', `to is ${quote(to)}, so nothing glides. ${fix}`);
    }
    const style =
      (props.asChild && targetOf(props.children)?.props.style) || (props as Props).style;
    return useTransitionElement(useController, { ...props, ...(isLink && { to }) }, ref, {
      name: 'Transition',
      keyframes: {
        from,
        exitTo,
        to: isLink ? undefined : to,
        tag: props.as,
        inline: style as OwnTransforms,
      },
    });
  },
);
