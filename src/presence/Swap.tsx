'use client';
import { isInlineTag, planWithoutRoom, useAutoSize } from '../layout';
import { mergeProps, polymorphic, React, resolveLazy, useMergedRef, warn } from '../utils';
import type { ReactElement, ReactNode } from '../utils';
import type { LeavingProps } from './keyed';
import { IN_THE_CELL, useStack, type StackProps } from './stacked';

export interface SwapProps extends StackProps, LeavingProps {
  /** One element with a key, or text, or nothing. A new key or a new text is a swap. */
  children?: ReactNode;
  /**
   * Animate the child that it is first mounted with.
   * @default false
   */
  appear?: boolean | undefined;
}

/** The next child while it waits. It takes no room, and can have the focus. */
const UNSEEN = { ...IN_THE_CELL, opacity: 0, contain: 'strict', pointerEvents: 'none' };

/** Replaces one keyed child by the next, while its size glides from one to the other. */
export const Swap = /* @__PURE__ */ polymorphic<SwapProps>(
  'Swap',
  function Swap(props, forwardedRef) {
    // prettier-ignore
    const {
      as = 'div', mode, from, exitTo, appear, freeze, duration, easing, delay, onExitComplete,
      children, ...rest
    } = props;
    const ref = useMergedRef(useAutoSize({ name: 'Swap', props, axis: 'both' }), forwardedRef);
    const isInline = isInlineTag(as) || as === 'button';
    const isHidden = 'hidden' in rest && rest.hidden;
    const style = isHidden ? undefined : { display: isInline ? 'inline-grid' : 'grid' };
    const tag = isInline ? 'span' : itemTagFor(as);
    const items = useStack(asOneChild(children), props, {
      name: 'Swap',
      setAside: mode === 'crossfade' && planWithoutRoom,
      renderItem({ child }, elementProps, isWaiting) {
        const own = { className: 'ap-swap-item', style: isWaiting ? UNSEEN : IN_THE_CELL };
        return React.createElement(tag, { ...elementProps, ...own }, child);
      },
    });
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
