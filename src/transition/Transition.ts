'use client';
import { expandShorthands, type HiddenStyle } from '../animation';
import type { SharedTransitionProps } from '../core';
import { emptiedChildren } from '../plugins/emptiedChildren';
import { FULL } from '../plugins/lists';
import { serverEntrance } from '../plugins/serverEntrance';
import { polymorphic, quote, rendersTag, warn } from '../utils';
import { isDestination, keyframes, type Destination, type KeyframeProps } from './keyframes';
import { useTransition } from './useTransition';

export interface TransitionProps extends SharedTransitionProps, Omit<KeyframeProps, 'to'> {
  /**
   * The shown state, rendered as the element's own style. When it changes, the element glides there
   * from where it is seen. A path or a location goes on to the link that `as` names.
   */
  to?: HiddenStyle | Destination | undefined;
}

const fromServer = /* @__PURE__ */ serverEntrance(({ from }) => !!from && expandShorthands(from));

const PLUGINS = /* @__PURE__ */ [keyframes].concat(FULL, emptiedChildren, fromServer);

/** Plays from a keyframe of yours, glides to `to`, or waits for your CSS on `[data-phase]`. */
export const Transition = /* @__PURE__ */ polymorphic<TransitionProps>(
  'Transition',
  function Transition(props, ref) {
    const { to } = props;
    const isLink = isDestination(to);
    if (process.env.NODE_ENV !== 'production' && isLink && rendersTag(props)) {
      const fix =
        'Give it one keyframe, such as {{ opacity: 1 }}, or for a variant {variants[name]}.';
      warn('Transition', `to is ${quote(to)}, so nothing glides. ${fix}`);
    }
    // A link gets its `to`. No keyframe is made of it.
    const ownProps = ['from', 'exitTo'].concat(isLink ? [] : 'to');
    return useTransition(PLUGINS, props, ref, { name: 'Transition' }, ownProps);
  },
);
