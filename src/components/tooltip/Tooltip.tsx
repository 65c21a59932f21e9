'use client';
import {
  forwardRef,
  useCallback,
  useId,
  useRef,
  useState,
  type CSSProperties,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { checkOffset, checkPlacement, EDGE_PADDING, type Placement } from '../../anchor/placement';
import { useAnchoredPosition } from '../../hooks/useAnchoredPosition';
import { useEnterExit } from '../../hooks/useEnterExit';
import { useIsomorphicLayoutEffect } from '../../paint/useIsomorphicLayoutEffect';
import { parseNumber } from '../../playback/values';
import { canPaint } from '../../shared/environment';
import { isEmpty, mergeProps } from '../../shared/props';
import { useMergedRef } from '../../shared/useMergedRef';
import { useOpenState } from '../../shared/useOpenState';
import { quote, warn } from '../../shared/warn';
import { HoverIntent } from './HoverIntent';
import { containerFor, Layer } from './Layer';
import { useAnchorElement } from './useAnchorElement';

export interface TooltipProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'content'> {
  /** What it says. Nothing interactive belongs here. With no content there is no tooltip. */
  content: ReactNode;
  /** The one element that it describes. It must pass its `ref` and props on to the DOM. */
  children: ReactElement;
  /**
   * Where it goes if there is room.
   * @default 'top'
   */
  placement?: Placement;
  /**
   * The gap to the child, in pixels.
   * @default 8
   */
  offset?: number;
  /**
   * Milliseconds of hovering before it opens. Keyboard focus opens it at once, and so does a
   * pointer that comes from another tooltip.
   * @default 400
   */
  delay?: number;
  /** Open or closed, when you hold the state. */
  open?: boolean;
  /**
   * Whether it starts open, when it holds its own state.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when the pointer, the focus, Escape or another tooltip asks for a change. */
  onOpenChange?: (open: boolean) => void;
}

const HIDDEN = {
  opacity: 0,
  translate:
    'calc(var(--ap-anchor-x, 0) * var(--ap-tooltip-distance, 4px)) ' +
    'calc(var(--ap-anchor-y, 0) * var(--ap-tooltip-distance, 4px))',
};

/** Describes its child on hover and on keyboard focus, on screen and above everything else. */
export const Tooltip = /* @__PURE__ */ forwardRef<HTMLSpanElement, TooltipProps>(
  function Tooltip(props, forwardedRef) {
    // prettier-ignore
    const {
      content, children, placement, offset, delay, open: controlled, defaultOpen = false,
      onOpenChange, ...rest
    } = props;
    const [isOpen, setOpen] = useOpenState(controlled, defaultOpen, onOpenChange);
    const open = !!isOpen;

    // The container follows from the anchor's element, so the server renders only the child.
    const [container, setContainer] = useState<Element | ShadowRoot>();
    const canShow = !!container && !isEmpty(content) && !isEmpty(children);
    const isShown = open && canShow;
    const [intent] = useState(() => new HoverIntent());
    const isOpenRef = useRef(false);

    useIsomorphicLayoutEffect(() => intent.stopTimer, [intent]);
    useIsomorphicLayoutEffect(() => intent.commit({ open, setOpen, delay: checkDelay(delay) }));
    useIsomorphicLayoutEffect(() => {
      isOpenRef.current = open;
      if (open && intent.anchor) setContainer(containerFor(intent.anchor));
    }, [intent, open]);
    useIsomorphicLayoutEffect(
      () => (isShown ? intent.show(container) : undefined),
      [intent, isShown, container],
    );

    const { anchorRef, floatingRef, isAnchorHidden } = useAnchoredPosition({
      open: isShown,
      placement: checkPlacement('Tooltip', placement, 'top'),
      offset: checkOffset('Tooltip', offset),
    });
    const transition = useEnterExit(isShown, {
      from: HIDDEN,
      delay: 0,
      duration: { exit: intent.isReplaced ? 0 : undefined },
    });

    const setAnchor = useCallback(
      (element: Element | null) => {
        anchorRef((intent.anchor = element));
        if (element && isOpenRef.current) setContainer(containerFor(element));
      },
      [intent, anchorRef],
    );
    const setTooltip = useCallback(
      (element: HTMLElement | null) => floatingRef((intent.tooltip = element)),
      [intent, floatingRef],
    );
    const ref = useMergedRef(setTooltip, transition.props.ref, forwardedRef);

    const generatedId = useId();
    const id = rest.id ?? generatedId;
    const anchor = useAnchorElement(children, intent, setAnchor, isShown ? id : undefined);
    const own = { ...transition.props, ...intent.tooltipHandlers, id, ref };

    return (
      <>
        {anchor}
        {transition.mounted && canShow && (
          <Layer anchor={intent.anchor} container={container}>
            <span {...mergeProps(mergeProps(defaultsFor(isAnchorHidden), rest), own)}>
              {content}
            </span>
          </Layer>
        )}
      </>
    );
  },
);

/** All that it needs in order to work with no stylesheet, where it looks like any popover. */
function defaultsFor(isAnchorHidden: boolean): Record<string, unknown> {
  const style: CSSProperties = {
    boxSizing: 'border-box',
    maxWidth: `min(var(--ap-tooltip-max-width, 20rem), 100% - ${2 * EDGE_PADDING}px)`,
    overflowWrap: 'break-word',
    // Some modal libraries turn these off for the whole body.
    pointerEvents: 'auto',
    visibility: isAnchorHidden ? 'hidden' : undefined,
  };
  return {
    role: 'tooltip',
    className: 'ap-tooltip',
    // A simulated DOM would hide a popover, and has no way to show it.
    popover: canPaint() ? 'manual' : undefined,
    style,
    // React would carry the click on to a row or a link around the anchor.
    onClick: (event: SyntheticEvent) => event.stopPropagation(),
  };
}

function checkDelay(value: unknown): number {
  const delay = parseNumber(value, false);
  if (process.env.NODE_ENV !== 'production' && delay === undefined && value != null) {
    const fix = 'Give it a finite number of milliseconds, zero or more, such as {400}.';
    warn('Tooltip', `delay is ${quote(value)}, so the default is used. ${fix}`);
  }
  return delay ?? 400;
}
