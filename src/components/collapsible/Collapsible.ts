'use client';
import { createElement, type CSSProperties, type FocusEvent } from 'react';
import { useTransitionElement } from '../../core/createTransition';
import { withFeatures } from '../../core/useController';
import { emptiedChildren } from '../../features/emptiedChildren';
import { lifecycle } from '../../features/lifecycle';
import type { SharedTransitionProps } from '../../features/props';
import { createCollapsible, triggerBefore, type PanelProps } from '../../panel/createCollapsible';
import { BeforeCommit } from '../../shared/BeforeCommit';
import { mergeProps, type Props } from '../../shared/props';
import { HORIZONTAL, maxSizeOf, VERTICAL } from '../../size/axes';
import { checkProps, checkShare } from './checkProps';
import { collapsePlayer } from './collapsePlayer';
import { openWhenFound } from './findInPage';
import { notePlaces } from './settle';
import { shutStyle } from './shutStyle';

export interface CollapsibleProps
  extends PanelProps, Omit<SharedTransitionProps, 'show' | 'appear'> {
  /**
   * Open or shut, when you hold the state. With no `open`, `defaultOpen` or `trigger`, the panel
   * follows the enclosing transition.
   */
  open?: boolean | undefined;
  /**
   * Whether its height or its width changes.
   * @default 'vertical'
   */
  orientation?: 'vertical' | 'horizontal' | undefined;
  /**
   * How much stays visible when shut, as for "read more": pixels, or any CSS length.
   * @default 0
   */
  collapsedSize?: number | string | undefined;
  /**
   * Keep shut content in the DOM, where the browser's search finds and opens it.
   * @default false
   */
  hiddenUntilFound?: boolean | undefined;
}

// `hidden="until-found"` keeps the box, and with it padding, margins and the parent's gap.
const SEARCHABLE: CSSProperties = { position: 'absolute', transform: 'scale(0)' };

const NAME = 'Collapsible';

const useController = /* @__PURE__ */ withFeatures(lifecycle, shutStyle, emptiedChildren);

/** A panel that opens and shuts. At rest it has its natural size and clips nothing. */
export const Collapsible = /* @__PURE__ */ createCollapsible<CollapsibleProps>(
  function usePanel(props, ref, given, setOpen) {
    const { orientation = 'vertical', hiddenUntilFound, keepMounted, trigger, fade } = given;
    const collapsedSize = toLength(given.collapsedSize);
    if (process.env.NODE_ENV !== 'production')
      checkProps(orientation, given.collapsedSize, collapsedSize);
    const axis = orientation === 'horizontal' ? HORIZONTAL : VERTICAL;
    const isSearchable = !!hiddenUntilFound && !collapsedSize;
    const staysHidden = isSearchable || !!keepMounted;
    const shutStyle = collapsedSize
      ? { [maxSizeOf(axis)]: collapsedSize, [axis.minSize]: 0, [axis.overflow]: 'clip' }
      : isSearchable && SEARCHABLE;
    const onFocus = (event: FocusEvent): unknown =>
      isClipped(event) && setOpen(true, event.nativeEvent);

    return useTransitionElement(
      useController,
      collapsedSize && props.show === false ? mergeProps(props as Props, { onFocus }) : props,
      ref,
      {
        name: NAME,
        player: collapsePlayer({
          axis,
          collapsedSize,
          staysHidden,
          fades: !!fade && !collapsedSize,
        }),
        playsItsOwn: true,
        staysVisible: !!collapsedSize,
        ...(shutStyle && { shutStyle, keepMounted: true, keepSpace: false, leadsNothing: true }),
        focusFallbacks: trigger ? triggerBefore : undefined,
        onCommit(_, element) {
          if (process.env.NODE_ENV !== 'production' && element)
            checkShare(element, axis, collapsedSize);
          if (isSearchable && element)
            return openWhenFound(element, (event) => setOpen(true, event));
        },
      },
      ['orientation', 'collapsedSize', 'hiddenUntilFound'],
    );
  },
  (isOpen) => createElement(BeforeCommit, { when: isOpen, run: notePlaces }),
);

const LENGTH = /^([\d.]+(px|%|r?(em|lh|ch|ex)|([sdl]?v|cq)[a-z]+|[cm]m|in|pt)|[a-z]+\(.+\))$/i;

/** Nothing for zero and for bad values. The server has no CSS parser, so this goes by shape. */
function toLength(size: unknown): string | undefined {
  const length = typeof size === 'number' ? `${size}px` : String(size);
  return LENGTH.test(length) && parseFloat(length) !== 0 ? length : undefined;
}

/** Whether focus has landed on something that the shut panel hides. */
function isClipped({ target, currentTarget }: FocusEvent): boolean {
  const inner = target.getBoundingClientRect();
  const outer = currentTarget.getBoundingClientRect();
  const isOutside =
    inner.top >= outer.bottom || inner.left >= outer.right || inner.right <= outer.left;
  return isOutside && currentTarget.contains(target);
}
