'use client';
import type { ReactElement, ReactNode } from 'react';
import { playerForGroup, type GroupFrom } from '../../groups/playerForGroup';
import { checkMode, useHasMounted, type Mode } from '../../groups/stacked';
import { useEntries } from '../../groups/useEntries';
import type { TimingProps } from '../../playback/timing';
import { useMergedRef } from '../../shared/hooks';
import { mergeProps, polymorphic, resolveLazy } from '../../shared/props';
import { React } from '../../shared/react';
import { warn } from '../../shared/warn';
import { isInlineTag, useAutoSize } from '../../size/useAutoSize';
import { SwapItems } from './SwapItem';

export interface SwapProps extends TimingProps {
  /** One element with a key, or text, or nothing. A new key or a new text is a swap. */
  children?: ReactNode;
  /**
   * Whether the next child waits until the last has left, or enters while it leaves.
   * @default 'out-in'
   */
  mode?: Mode | undefined;
  /**
   * The hidden state as a keyframe, or a side to slide from.
   * @default { opacity: 0 }
   */
  from?: GroupFrom | undefined;
  /**
   * The hidden state, or the side, to leave to.
   * @default from
   */
  exitTo?: GroupFrom | undefined;
  /**
   * Animate the child that it is first mounted with.
   * @default false
   */
  appear?: boolean | undefined;
  /**
   * The last child stops rendering, and its effects are cleaned up, while it leaves as last seen.
   * @default false
   */
  freeze?: boolean | undefined;
  /** Called when the last of the children that were leaving is gone. */
  onExitComplete?: (() => void) | undefined;
}

/** Replaces one keyed child by the next, while its size glides from one to the other. */
export const Swap = /* @__PURE__ */ polymorphic<SwapProps>(
  'Swap',
  function Swap(props, forwardedRef) {
    // prettier-ignore
    const {
      as = 'div', mode = 'out-in', from, exitTo, appear = false, freeze = false,
      duration, easing, delay, onExitComplete, children, ...rest
    } = props;
    const isCrossfade = mode === 'crossfade';
    if (process.env.NODE_ENV !== 'production') checkMode('Swap', mode);

    const [entries, drop] = useEntries(asOneChild(children), 'Swap', onExitComplete);
    const ref = useMergedRef(useAutoSize({ name: 'Swap', props, axis: 'both' }), forwardedRef);
    const hasMounted = useHasMounted();

    const isInline = isInlineTag(as) || as === 'button';
    const isHidden = 'hidden' in rest && rest.hidden;
    const style = isHidden ? undefined : { display: isInline ? 'inline-grid' : 'grid' };
    const shared = {
      tag: isInline ? 'span' : itemTagFor(as),
      player: playerForGroup(from, exitTo),
      props: { appear: appear || hasMounted, duration, easing, delay },
      mustWait: !isCrossfade && entries.some((entry) => !entry.isPresent),
      isCrossfade,
      freeze,
      onGone: drop,
    };
    return React.createElement(
      as,
      mergeProps(mergeProps({ style }, rest), { className: 'ap-swap', ref }),
      <SwapItems entries={entries} {...shared} />,
    );
  },
);

/** A tag that is valid inside `as`. */
function itemTagFor(as: unknown): string {
  if (as === 'ul' || as === 'ol') return 'li';
  return typeof as === 'string' && /^(p|h\d|pre|legend|summary)$/.test(as) ? 'span' : 'div';
}

/** An element or a portal. */
type Keyed = { key: string | null };

/** All that renders as one child, whose key changes with any key or text in it. */
function asOneChild(given: ReactNode): ReactElement | null {
  const children = resolveLazy(given);
  const parts = React.Children.toArray(children).filter((part) => part !== '');
  if (process.env.NODE_ENV !== 'production') check(children, parts);
  const key = parts.map((part) => (typeof part === 'object' ? (part as Keyed).key : part)).join('');
  return parts.length ? <React.Fragment key={key}>{parts}</React.Fragment> : null;
}

function check(children: ReactNode, parts: ReactNode[]): void {
  if (parts.length > 1 && parts.some(React.isValidElement)) {
    const fix = 'Put them in one element or Fragment with a key.';
    return warn('Swap', `it has several children, so they swap as one. ${fix}`);
  }
  React.Children.forEach(children, (child) => {
    if (!React.isValidElement(child) || child.key !== null) return;
    warn('Swap', 'the child has no key, so it may change with no swap. Give each its own key.');
  });
}
