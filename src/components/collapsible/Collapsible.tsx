'use client';
import { useId, type CSSProperties, type FocusEvent, type ReactNode } from 'react';
import type { SharedTransitionProps } from '../../presence/types';
import { useTransitionElement } from '../../presence/useTransitionElement';
import { polymorphic } from '../../shared/polymorphic';
import { mergeProps, singleElementOf, type Props } from '../../shared/props';
import { useOpenState } from '../../shared/useOpenState';
import { quote, warn } from '../../shared/warn';
import { HORIZONTAL, VERTICAL } from '../../size/axes';
import { collapsePlayer } from './collapsePlayer';
import { openWhenFound } from './findInPage';
import { renderTrigger } from './trigger';

export interface CollapsibleProps extends Omit<SharedTransitionProps, 'show' | 'appear'> {
  /**
   * Open or shut, when you hold the state. With no `open`, `defaultOpen` or `trigger`, the panel
   * follows the enclosing transition.
   */
  open?: boolean;
  /**
   * Whether it starts open, when it holds its own state.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when the trigger, the browser's search or keyboard focus asks for a change. */
  onOpenChange?: (open: boolean) => void;
  /** Text or an element, rendered before the panel and wired as its disclosure button. */
  trigger?: ReactNode;
  /**
   * Whether its height or its width changes.
   * @default 'vertical'
   */
  orientation?: 'vertical' | 'horizontal';
  /**
   * How much stays visible when shut, as for "read more": pixels, or any CSS length.
   * @default 0
   */
  collapsedSize?: number | string;
  /**
   * Keep shut content in the DOM, where the browser's search finds and opens it.
   * @default false
   */
  hiddenUntilFound?: boolean;
  /**
   * Animate when first mounted as open.
   * @default false
   */
  appear?: boolean;
  /** The panel's id. One is made when a trigger needs it. */
  id?: string;
}

// `hidden="until-found"` keeps the box, and with it padding, margins and the parent's gap.
const SEARCHABLE: CSSProperties = { position: 'absolute', transform: 'scale(0)' };

/** A panel that opens and shuts. At rest it has its natural size and clips nothing. */
export const Collapsible = /* @__PURE__ */ polymorphic<CollapsibleProps>(
  'Collapsible',
  function Collapsible(props, forwardedRef) {
    // prettier-ignore
    const {
      open: controlled, defaultOpen, onOpenChange, trigger, orientation = 'vertical',
      collapsedSize, hiddenUntilFound, appear = false, ...rest
    } = props;
    if (process.env.NODE_ENV !== 'production') checkProps(orientation, collapsedSize);

    const hasTrigger = !!trigger;
    const visibleSize = toLength(collapsedSize);
    const [isOpen, setOpen] = useOpenState(controlled, defaultOpen, onOpenChange);
    const open = isOpen ?? (hasTrigger ? false : undefined);

    const axis = orientation === 'horizontal' ? HORIZONTAL : VERTICAL;
    const isSearchable = !!hiddenUntilFound && !visibleSize;

    const generatedId = useId();
    const childId = hasTrigger && props.asChild && singleElementOf(props.children)?.props.id;
    const id = (childId as string) || props.id || generatedId;
    const own: Props = { show: open, appear, id: hasTrigger ? id : undefined };
    if (visibleSize && open === false) {
      own.onFocus = (event: FocusEvent) => isClipped(event) && setOpen(true);
    }

    const panel = useTransitionElement(mergeProps(rest, own), forwardedRef, {
      name: 'Collapsible',
      player: collapsePlayer(axis, visibleSize, isSearchable || !!props.keepMounted),
      staysVisible: !!visibleSize,
      hiddenStyle: visibleSize
        ? { [axis.maxSize]: visibleSize, [axis.minSize]: 0, [axis.overflow]: 'clip' }
        : isSearchable
          ? SEARCHABLE
          : undefined,
      focusFallbacks: (element) => (hasTrigger ? [element.previousElementSibling] : []),
      onCommit: (_, element) =>
        isSearchable && element ? openWhenFound(element, () => setOpen(true)) : undefined,
    });

    return (
      <>
        {hasTrigger && renderTrigger(trigger, id, !!open, () => setOpen(!open))}
        {panel}
      </>
    );
  },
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

function checkProps(orientation: unknown, collapsedSize: unknown): void {
  if (orientation !== 'vertical' && orientation !== 'horizontal') {
    const fix = 'Give it vertical or horizontal.';
    warn('Collapsible', `orientation is ${quote(orientation)}, so "vertical" is used. ${fix}`);
  }
  if (
    collapsedSize != null &&
    !toLength(collapsedSize) &&
    parseFloat(collapsedSize as string) !== 0
  ) {
    const fix = 'Give it a number of pixels or a CSS length, such as "3lh".';
    warn('Collapsible', `collapsedSize is ${quote(collapsedSize)}, so 0 is used. ${fix}`);
  }
}
