'use client';
import { useId, type CSSProperties, type FocusEvent, type ReactNode } from 'react';
import type { SharedTransitionProps } from '../../presence/types';
import { useTransitionElement } from '../../presence/useTransitionElement';
import { polymorphic } from '../../shared/polymorphic';
import { mergeProps, targetOf, type Props } from '../../shared/props';
import { useOpenState } from '../../shared/useOpenState';
import { useSwitchWarning } from '../../shared/useSwitchWarning';
import { HORIZONTAL, VERTICAL } from '../../size/axes';
import { checkProps, checkShare } from './checkProps';
import { collapsePlayer } from './collapsePlayer';
import { openWhenFound } from './findInPage';
import { Trigger, TRIGGER } from './Trigger';

export interface CollapsibleProps extends Omit<SharedTransitionProps, 'show' | 'appear'> {
  /**
   * Open or shut, when you hold the state. With no `open`, `defaultOpen` or `trigger`, the panel
   * follows the enclosing transition.
   */
  open?: boolean | undefined;
  /**
   * Whether it starts open, when it holds its own state.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /** Called when the trigger, the browser's search or keyboard focus asks for a change, with its DOM event. */
  onOpenChange?: ((open: boolean, event: Event) => void) | undefined;
  /** Text or an element, rendered before the panel and wired as its disclosure button. */
  trigger?: ReactNode;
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
   * Fade while opening and shutting. It has no effect beside `collapsedSize`.
   * @default false
   */
  fade?: boolean | undefined;
  /**
   * Keep shut content in the DOM, where the browser's search finds and opens it.
   * @default false
   */
  hiddenUntilFound?: boolean | undefined;
  /**
   * Animate when first mounted as open.
   * @default false
   */
  appear?: boolean | undefined;
  /** The panel's id. One is made when a trigger needs it. */
  id?: string | undefined;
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
      collapsedSize, fade, hiddenUntilFound, appear = false, ...rest
    } = props;
    if (process.env.NODE_ENV !== 'production') {
      checkProps(orientation, collapsedSize, toLength(collapsedSize));
      // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
      useSwitchWarning('Collapsible', props, 'open');
    }

    const hasTrigger = !!trigger;
    const visibleSize = toLength(collapsedSize);
    const [isOpen, setOpen] = useOpenState(controlled, defaultOpen, onOpenChange);
    const open = isOpen ?? (hasTrigger ? false : undefined);

    const axis = orientation === 'horizontal' ? HORIZONTAL : VERTICAL;
    const isSearchable = !!hiddenUntilFound && !visibleSize;

    const generatedId = useId();
    const childId = hasTrigger && props.asChild && targetOf(props.children)?.props.id;
    const id = (childId as string) || props.id || generatedId;
    const own: Props = { appear, id: hasTrigger ? id : undefined };
    if (open !== undefined) own.show = open;
    if (visibleSize && open === false) {
      own.onFocus = (event: FocusEvent) => isClipped(event) && setOpen(true, event.nativeEvent);
    }

    const panel = useTransitionElement(mergeProps(rest, own), forwardedRef, {
      name: 'Collapsible',
      player: collapsePlayer(
        axis,
        visibleSize,
        isSearchable || !!props.keepMounted,
        !!fade && !visibleSize,
      ),
      playsItsOwn: true,
      staysVisible: !!visibleSize,
      hiddenStyle: visibleSize
        ? { [axis.maxSize]: visibleSize, [axis.minSize]: 0, [axis.overflow]: 'clip' }
        : isSearchable
          ? SEARCHABLE
          : undefined,
      focusFallbacks: (element) => {
        const holder = hasTrigger ? element.previousElementSibling : null;
        return [holder?.querySelector(TRIGGER), holder];
      },
      onCommit(_, element) {
        if (process.env.NODE_ENV !== 'production' && element)
          checkShare(element, axis, visibleSize);
        if (isSearchable && element) return openWhenFound(element, (event) => setOpen(true, event));
      },
    });

    return (
      <>
        {hasTrigger && (
          <Trigger
            panelId={panel ? id : undefined}
            open={!!open}
            toggle={(event) => setOpen(!open, event)}
          >
            {trigger}
          </Trigger>
        )}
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
