'use client';
import { useTransitionElement } from '../../core/createTransition';
import type { TransitionOptions } from '../../core/options';
import { withFeatures, type Feature } from '../../core/useController';
import { emptiedChildren } from '../../features/emptiedChildren';
import { lifecycle } from '../../features/lifecycle';
import type { SharedTransitionProps } from '../../features/props';
import { createCollapsible, triggerBefore, type PanelProps } from '../../panel/createCollapsible';
import type { State } from '../../phase/table';
import { hold } from '../../playback/animate';
import { BeforeCommit } from '../../shared/BeforeCommit';
import { canPaint } from '../../shared/dom';
import { mergeProps, type Props } from '../../shared/props';
import { React, type CSSProperties } from '../../shared/react';
import { checkChoice, quote, warn, warnOfValue } from '../../shared/warn';
import { HORIZONTAL, maxSizeOf, VERTICAL, type Axis } from '../../size/axes';
import { collapsePlayer } from './collapsePlayer';
import { openWhenFound } from './findInPage';
import { notePlaces } from './settle';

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

declare module '../../core/options' {
  interface GivenOptions {
    /** Replaces `display: none` for content that can be read or searched while it is shut. */
    shutStyle?: CSSProperties;
  }
}

/** A shut panel that is still partly shown, or that the browser's search sees into. */
const styledWhenShut: Feature = {
  extend: (Base) =>
    class extends Base {
      override attributesFor(options: TransitionOptions, state: State): Props | undefined {
        const attributes = super.attributesFor(options, state) as Props;
        if (options.shutStyle && attributes.hidden) attributes.style = options.shutStyle;
        if (options.staysVisible) attributes.hidden = attributes.inert = undefined;
        return attributes;
      }
    },
};

const useController = /* @__PURE__ */ withFeatures(lifecycle, styledWhenShut, emptiedChildren);

/** A panel that opens and shuts. At rest it has its natural size and clips nothing. */
export const Collapsible = /* @__PURE__ */ createCollapsible<CollapsibleProps>(
  function usePanel(props, ref, given, setOpen) {
    const { orientation = 'vertical', hiddenUntilFound, keepMounted, trigger, fade } = given;
    const collapsedSize = toLength(given.collapsedSize);
    if (process.env.NODE_ENV !== 'production') {
      checkChoice(NAME, ['orientation', orientation], ['vertical', 'horizontal']);
      const fix = 'a number of pixels or a CSS length, such as "3lh"';
      if (!collapsedSize && parseFloat(`${given.collapsedSize ?? 0}`) !== 0)
        warnOfValue(NAME, ['collapsedSize', given.collapsedSize], '0', fix);
    }
    const axis = orientation === 'horizontal' ? HORIZONTAL : VERTICAL;
    const isSearchable = !!hiddenUntilFound && !collapsedSize;
    const staysHidden = isSearchable || !!keepMounted;
    const shutStyle = collapsedSize
      ? { [maxSizeOf(axis)]: collapsedSize, [axis.minSize]: 0, [axis.overflow]: 'clip' }
      : isSearchable && SEARCHABLE;
    const onFocus = (event: React.FocusEvent): unknown =>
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
  (isOpen) => React.createElement(BeforeCommit, { when: isOpen, run: notePlaces }),
);

const LENGTH = /^([\d.]+(px|%|r?(em|lh|ch|ex)|([sdl]?v|cq)[a-z]+|[cm]m|in|pt)|[a-z]+\(.+\))$/i;

/** Nothing for zero and for bad values. The server has no CSS parser, so this goes by shape. */
function toLength(size: unknown): string | undefined {
  const length = typeof size === 'number' ? `${size}px` : String(size);
  return LENGTH.test(length) && parseFloat(length) !== 0 ? length : undefined;
}

/** Whether focus has landed on something that the shut panel hides. */
function isClipped({ target, currentTarget }: React.FocusEvent): boolean {
  const inner = target.getBoundingClientRect();
  const outer = currentTarget.getBoundingClientRect();
  const isOutside =
    inner.top >= outer.bottom || inner.left >= outer.right || inner.right <= outer.left;
  return isOutside && currentTarget.contains(target);
}

/** A percentage is a share of the parent's size, and limits nothing if that is not set. */
function checkShare(panel: Element, axis: Axis, length: string | undefined): void {
  if (!length?.includes('%') || !canPaint()) return;
  const sizeUnder = (limit: string): number => {
    const held = hold(panel, { [maxSizeOf(axis)]: limit, [axis.minSize]: 0 });
    const size = panel.getBoundingClientRect()[axis.size];
    held.cancel();
    return size;
  };
  if (sizeUnder('0%') === sizeUnder('0px')) return;
  const fault = `collapsedSize is ${quote(length)} of a parent with no set ${axis.size}, so nothing is hidden.`;
  warn('Collapsible', `${fault} Give it a length, such as "3lh" or "50vh".`);
}
