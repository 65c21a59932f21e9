'use client';
import type { Entry } from '../groups/keyed';
import { playerForGroup, type GroupProps } from '../groups/playerForGroup';
import { IN_THE_CELL, MODES, StackedChild, useHasMounted } from '../groups/stacked';
import type { Mode, StackedChildProps } from '../groups/stacked';
import { useEntries } from '../groups/useEntries';
import { planWithoutRoom } from '../move/outOfFlow';
import { useMergedRef } from '../shared/hooks';
import { mergeProps, polymorphic, resolveLazy } from '../shared/props';
import { React, type ReactElement, type ReactNode } from '../shared/react';
import { checkChoice, warn } from '../shared/warn';
import { isInlineTag, useAutoSize } from '../size/useAutoSize';

export interface SwapProps extends GroupProps {
  /** One element with a key, or text, or nothing. A new key or a new text is a swap. */
  children?: ReactNode;
  /**
   * Whether the next child waits until the last has left, or enters while it leaves.
   * @default 'out-in'
   */
  mode?: Mode | undefined;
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
    if (process.env.NODE_ENV !== 'production') checkChoice('Swap', ['mode', mode], MODES);

    const [entries, drop] = useEntries(asOneChild(children), 'Swap', onExitComplete);
    const ref = useMergedRef(useAutoSize({ name: 'Swap', props, axis: 'both' }), forwardedRef);
    const hasMounted = useHasMounted();

    const isInline = isInlineTag(as) || as === 'button';
    const isHidden = 'hidden' in rest && rest.hidden;
    const style = isHidden ? undefined : { display: isInline ? 'inline-grid' : 'grid' };
    const shared = {
      tag: isInline ? 'span' : itemTagFor(as),
      player: playerForGroup(from, exitTo),
      props: { duration, easing, delay },
      appear: appear || hasMounted,
      mustWait: !isCrossfade && entries.some((entry) => !entry.isPresent),
      setAside: isCrossfade && planWithoutRoom,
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

interface SwapItemProps extends Omit<StackedChildProps, 'name' | 'children'> {
  tag: string;
  /** Another child has to leave first. */
  mustWait: boolean;
  /** React is rendering a transition, or the first child. */
  isDeferred: boolean;
}

/** The next child, in a transition, while it waits. */
const UNSEEN = { ...IN_THE_CELL, opacity: 0, contain: 'strict', pointerEvents: 'none' };

/** The element around one child, which enters and leaves on its behalf. */
function SwapItem({ tag, mustWait, isDeferred, ...item }: SwapItemProps): ReactNode {
  // One that comes back while it is leaving has nobody to wait for.
  const isOnPage = React.useRef(false);
  // In a transition it mounts at once, so that if it suspends React keeps the last child on screen.
  const [mountsAtOnce] = React.useState(isDeferred);
  return (
    <StackedChild
      {...item}
      name="Swap"
      show={item.entry.isPresent && (!mustWait || mountsAtOnce || isOnPage.current)}
      waits={mustWait && mountsAtOnce}
      onState={(state) => (isOnPage.current = state !== 'exited')}
    >
      {(attributes, content, isWaiting) => {
        const style = isWaiting ? UNSEEN : IN_THE_CELL;
        return React.createElement(
          tag,
          { ...attributes, className: 'ap-swap-item', style },
          content,
        );
      }}
    </StackedChild>
  );
}

type SwapItemsProps = Omit<SwapItemProps, 'entry' | 'isDeferred'> & { entries: Entry[] };

function SwapItems({ entries, ...shared }: SwapItemsProps): ReactElement {
  const key = entries.find((entry) => entry.isPresent)?.key;
  // A deferred value lags behind in an urgent render, and in no other. Not the key itself, which may
  // come back to the value that lags.
  const change = React.useMemo(() => ({ key }), [key]);
  const isDeferred = React.useDeferredValue(change) === change;
  const items = entries.map((entry) => (
    <SwapItem key={entry.key} {...{ entry, isDeferred, ...shared }} />
  ));
  return <>{items}</>;
}
