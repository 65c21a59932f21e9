'use client';
import { planWithoutRoom } from '../layout/move/outOfFlow';
import { isInlineTag, useAutoSize } from '../layout/size/useAutoSize';
import { useMergedRef } from '../utils/hooks';
import { resolveLazy } from '../utils/internals';
import { mergeProps, polymorphic } from '../utils/props';
import { React, type ReactElement, type ReactNode } from '../utils/react';
import { checkChoice, warn } from '../utils/warn';
import { playerForGroup, type GroupProps } from './playerForGroup';
import { IN_THE_CELL, MODES, presentFirst, StackedChild, useHasMounted } from './stacked';
import type { Mode } from './stacked';
import { useEntries } from './useEntries';

export interface SwapProps extends GroupProps {
  /** One element with a key, or text, or nothing. A new key or a new text is a swap. */
  children?: ReactNode;
  /**
   * Whether the next child is first seen when the last has left, or while it leaves. It mounts at
   * once in either mode.
   * @default 'out-in'
   */
  mode?: Mode | undefined;
  /**
   * Animate the child that it is first mounted with.
   * @default false
   */
  appear?: boolean | undefined;
  /**
   * A removed child is unmounted at once, and its DOM stays for the exit. False has it go on rendering.
   * @default true
   */
  freeze?: boolean | undefined;
  /** Called when the last of the children that were leaving is gone. */
  onExitComplete?: (() => void) | undefined;
}

/** The next child while it waits. It takes no room, and can have the focus. */
const UNSEEN = { ...IN_THE_CELL, opacity: 0, contain: 'strict', pointerEvents: 'none' };

/** Replaces one keyed child by the next, while its size glides from one to the other. */
export const Swap = /* @__PURE__ */ polymorphic<SwapProps>(
  'Swap',
  function Swap(props, forwardedRef) {
    // prettier-ignore
    const {
      as = 'div', mode = 'out-in', from, exitTo, appear = false, freeze = true,
      duration, easing, delay, onExitComplete, children, ...rest
    } = props;
    const isCrossfade = mode === 'crossfade';
    if (process.env.NODE_ENV !== 'production') checkChoice('Swap', ['mode', mode], MODES);

    const [entries, drop] = useEntries(asOneChild(children), 'Swap', { freeze, onExitComplete });
    const ref = useMergedRef(useAutoSize({ name: 'Swap', props, axis: 'both' }), forwardedRef);
    const hasMounted = useHasMounted();

    const isInline = isInlineTag(as) || as === 'button';
    const isHidden = 'hidden' in rest && rest.hidden;
    const style = isHidden ? undefined : { display: isInline ? 'inline-grid' : 'grid' };
    const tag = isInline ? 'span' : itemTagFor(as);
    const shared = {
      name: 'Swap',
      player: playerForGroup(from, exitTo),
      props: { duration, easing, delay },
      appear: appear || hasMounted,
      waits: !isCrossfade && entries.length > 1,
      setAside: isCrossfade && planWithoutRoom,
      drop,
    };
    const items = presentFirst(entries).map((entry) => (
      <StackedChild key={entry.key} entry={entry} {...shared}>
        {(attributes, isWaiting) => {
          const own = { className: 'ap-swap-item', style: isWaiting ? UNSEEN : IN_THE_CELL };
          return React.createElement(tag, { ...attributes, ...own }, entry.child);
        }}
      </StackedChild>
    ));
    return React.createElement(
      as,
      mergeProps(mergeProps({ style }, rest), { className: 'ap-swap', ref }),
      items,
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
