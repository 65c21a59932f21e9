'use client';
import type { Plugin, SharedTransitionProps } from '../core';
import { HORIZONTAL, maxSizeOf, VERTICAL, type Axis } from '../layout';
import { emptiedChildren } from '../plugins/emptiedChildren';
import { FULL } from '../plugins/lists';
import { useTransition } from '../transition/useTransition';
import { canPaint, checkChoice, isEmpty, isIn, mergeProps, quote, React, warn } from '../utils';
import { warnOfValue } from '../utils';
import type { Props } from '../utils';
import { collapsePlayer } from './collapsePlayer';
import { createCollapsible, type PanelProps } from './createCollapsible';
import { openWhenFound, SEARCHABLE } from './findInPage';
import { limits, sizesUnder } from './useOverflow';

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
  /**
   * Puts the content in a `div` with these props, such as a class for padding and layout. That
   * stands still and is uncovered, where the panel's own padding glides.
   */
  contentProps?: React.ComponentProps<'div'> | undefined;
}

const NAME = 'Collapsible';

/** A shut panel that is still partly shown, or that the browser's search sees into. */
const styledWhenShut: Plugin = () => ({
  render(attributes, { hiddenStyle, staysVisible }) {
    if (hiddenStyle && attributes.hidden) attributes.style = hiddenStyle;
    if (staysVisible) attributes.hidden = attributes.inert = undefined;
  },
});

const PLUGINS = /* @__PURE__ */ FULL.concat(styledWhenShut, emptiedChildren);

/** A panel that opens and shuts. At rest it has its natural size and clips nothing. */
export const Collapsible = /* @__PURE__ */ createCollapsible<CollapsibleProps>(
  function usePanel(props, ref, own, given, setOpen) {
    const { orientation = 'vertical', hiddenUntilFound, contentProps, fade } = given;
    const collapsedSize = toLength(given.collapsedSize);
    if (process.env.NODE_ENV !== 'production') {
      checkChoice(NAME, ['orientation', orientation], ['vertical', 'horizontal']);
      const fix = 'a number of pixels or a CSS length, such as "3lh"';
      if (!collapsedSize && parseFloat(`${given.collapsedSize ?? 0}`) !== 0)
        warnOfValue(NAME, ['collapsedSize', given.collapsedSize], '0', fix);
    }
    const axis = orientation === 'horizontal' ? HORIZONTAL : VERTICAL;
    const isSearchable = !!hiddenUntilFound && !collapsedSize;
    const hiddenStyle = collapsedSize
      ? { [maxSizeOf(axis)]: collapsedSize, [axis.minSize]: 0, [axis.overflow]: 'clip' }
      : isSearchable && SEARCHABLE;
    const onFocus = (event: React.FocusEvent): unknown =>
      isClipped(event) && setOpen(true, event.nativeEvent);

    // Children that become empty take their box along, and both stay as last seen.
    if (contentProps && !given.asChild && !isEmpty(props.children))
      props.children = React.createElement('div', contentProps, props.children);

    return useTransition(
      PLUGINS,
      collapsedSize && 'show' in props && !props.show
        ? mergeProps(props as Props, { onFocus })
        : props,
      ref,
      {
        ...own,
        player: collapsePlayer({
          axis,
          collapsedSize,
          staysHidden: !!given.keepMounted || isSearchable,
          fades: !!fade && !collapsedSize,
        }),
        staysVisible: !!collapsedSize,
        ...(hiddenStyle && { hiddenStyle, keepMounted: true, keepSpace: false, isolates: true }),
        onCommit({ element }) {
          if (!element) return;
          limits.set(element, [axis, collapsedSize]);
          if (process.env.NODE_ENV !== 'production') checkShare(element, axis, collapsedSize);
          if (isSearchable) return openWhenFound(element, (event) => setOpen(true, event));
        },
      },
      ['orientation', 'collapsedSize', 'hiddenUntilFound', 'contentProps'],
    );
  },
);

const LENGTH = /^([\d.]+(px|%|r?(em|lh|ch|ex)|([sdl]?v|cq)[a-z]+|[cm]m|in|pt)|[a-z]+\(.+\))$/i;

/** Nothing for zero and for bad values. The server has no CSS parser, so this goes by shape. */
function toLength(size: unknown): string | undefined {
  const length = `${size}`.trim().replace(/^[\d.]+$/, '$&px');
  return LENGTH.test(length) && parseFloat(length) !== 0 ? length : undefined;
}

/** Whether focus has landed on something that the shut panel hides. */
function isClipped({ target, currentTarget }: React.FocusEvent): boolean {
  const inner = target.getBoundingClientRect();
  const outer = currentTarget.getBoundingClientRect();
  const isOutside =
    inner.top >= outer.bottom || inner.left >= outer.right || inner.right <= outer.left;
  return isOutside && isIn(currentTarget, target);
}

/** A percentage is a share of the parent's size, and limits nothing if that is not set. */
function checkShare(panel: HTMLElement, axis: Axis, length: string | undefined): void {
  if (!length?.includes('%') || !canPaint()) return;
  if (`${sizesUnder([panel], '0%')}` === `${sizesUnder([panel], '0px')}`) return;
  const fault = `collapsedSize is ${quote(length)} of a parent with no set ${axis.size}, so nothing is hidden.`;
  warn('Collapsible', `${fault} Give it a length, such as "3lh" or "50vh".`);
}
