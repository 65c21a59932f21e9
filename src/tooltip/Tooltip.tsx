'use client';
import { keyframePlayer, parseLength, parseTime, themeOf, toKeyframes } from '../animation';
import { useController, type Time } from '../core';
import { exitGuards } from '../plugins/exitGuards';
import { focusReturn } from '../plugins/focus';
import { lateRef } from '../plugins/lateRef';
import { nesting } from '../plugins/nesting';
import { topLayer } from '../plugins/topLayer';
import { canPaint, checkPixels, isEmpty, mergeProps, React, useIsHydrating } from '../utils';
import { useIsomorphicLayoutEffect, useMergedRef, useOpenState } from '../utils';
import type { CSSProperties, Lenient, ReactElement, ReactNode, Wrapper } from '../utils';
import { Arrow } from './Arrow';
import { HoverIntent } from './HoverIntent';
import { containerFor, Layer } from './Layer';
import { checkPlacement, EDGE_PADDING, type Placement } from './placement';
import { useAnchoredPosition } from './useAnchoredPosition';
import { useAnchorElement } from './useAnchorElement';

export interface TooltipProps extends Omit<React.HTMLAttributes<HTMLSpanElement>, 'content'> {
  /** What it says. Nothing interactive belongs here. With no content there is no tooltip. */
  content: ReactNode;
  /** The one element that it describes. It must pass its `ref` and props on to the DOM. */
  children: ReactElement;
  /**
   * Where it goes if there is room.
   * @default 'top'
   */
  placement?: Placement | undefined;
  /**
   * The gap to the child, in pixels.
   * @default 8
   */
  offset?: number | undefined;
  /**
   * The time of hovering before it opens. Keyboard focus opens it at once, and so does a
   * pointer that comes from another tooltip.
   * @default 400
   */
  delay?: Time | undefined;
  /**
   * Points at the child with a small arrow.
   * @default false
   */
  arrow?: boolean | undefined;
  /** Open or closed, when you hold the state. */
  open?: boolean | undefined;
  /**
   * Whether it starts open, when it holds its own state.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /** Called when the pointer, the focus, Escape or another tooltip asks for a change. */
  onOpenChange?: ((open: boolean) => void) | undefined;
}

const NAME = 'Tooltip';

/** It comes out of its anchor, whose side is known only after the entrance is planned. */
const player = /* @__PURE__ */ keyframePlayer((options) => {
  const length =
    themeOf(options.element, NAME).read('tooltip-distance', null, parseLength) ?? '4px';
  return toKeyframes(options, {
    opacity: 0,
    translate: `calc(var(--ap-anchor-x, 0) * ${length}) calc(var(--ap-anchor-y, 0) * ${length})`,
  });
});

const PLUGINS = [topLayer, lateRef, nesting, exitGuards, focusReturn];

const Bare = /* @__PURE__ */ React.forwardRef<HTMLSpanElement, Lenient<TooltipProps>>(
  function Tooltip(props, forwardedRef) {
    // prettier-ignore
    const {
      content, children, placement, offset, delay, arrow, open: controlled, defaultOpen = false,
      onOpenChange, ...rest
    } = props;
    const [isOpen, setOpen] = useOpenState(controlled, defaultOpen, onOpenChange);
    const open = !!isOpen;

    // The container follows from the anchor's element, so the server renders only the child.
    const [container, setContainer] = React.useState<Element | ShadowRoot>();
    const canShow = !!container && !isEmpty(content) && !isEmpty(children);
    const isShown = open && canShow;
    const [intent] = React.useState(() => new HoverIntent());
    const isOpenRef = React.useRef(false);

    useIsomorphicLayoutEffect(() => intent.disconnect, [intent]);
    useIsomorphicLayoutEffect(() => {
      // It is read on each hover. A bad one should be warned of sooner.
      if (process.env.NODE_ENV !== 'production' && intent.anchor) readDelay(intent.anchor, delay);
      intent.commit({ open, setOpen, delayAt: (anchor) => readDelay(anchor, delay) });
    });
    useIsomorphicLayoutEffect(() => {
      isOpenRef.current = open;
      if (open && intent.anchor) setContainer(containerFor(intent.anchor));
    }, [intent, open]);
    useIsomorphicLayoutEffect(
      () => (isShown ? intent.show(container) : undefined),
      [intent, isShown, container],
    );

    const { anchorRef, floatingRef, ...position } = useAnchoredPosition({
      open: isShown,
      placement: checkPlacement(NAME, placement, 'top'),
      offset: checkPixels(NAME, ['offset', offset], 8),
    });
    const { controller, isMounted, elementProps } = useController(PLUGINS, {
      name: NAME,
      player,
      props: {
        delay: { enter: 0, exit: 0 },
        duration: { exit: intent.isReplaced ? 0 : undefined },
      },
      show: isShown,
      appear: true,
      isHydrating: useIsHydrating(),
    });

    const setAnchor = React.useCallback(
      (element: Element | null) => {
        anchorRef((intent.anchor = element));
        if (element && isOpenRef.current) setContainer(containerFor(element));
      },
      [intent, anchorRef],
    );
    const setTooltip = React.useCallback(
      (element: HTMLElement | null) => floatingRef((intent.tooltip = element)),
      [intent, floatingRef],
    );
    const ref = useMergedRef(setTooltip, controller.ref, forwardedRef);

    const generatedId = React.useId();
    const id = rest.id ?? generatedId;
    const anchor = useAnchorElement(children, intent, setAnchor, isShown ? id : undefined);
    const own = { ...elementProps, ...intent.tooltipHandlers, id, ref };

    return (
      <>
        {anchor}
        {isMounted && canShow && (
          <Layer anchor={intent.anchor} container={container}>
            <span
              {...mergeProps(mergeProps(defaultsFor(position.isAnchorHidden, arrow), rest), own)}
            >
              {content}
              {arrow && <Arrow placement={position.placement} />}
            </span>
          </Layer>
        )}
      </>
    );
  },
);

const WRAPPER: Wrapper = { wrapsChild: true };

/** Describes its child on hover and on keyboard focus, on screen and above everything else. */
export const Tooltip: typeof Bare = /* @__PURE__ */ Object.assign(Bare, WRAPPER);

/** All that it needs in order to work with no stylesheet, where it looks like any popover. */
function defaultsFor(isAnchorHidden: boolean, hasArrow?: boolean): Record<string, unknown> {
  const style: CSSProperties = {
    boxSizing: 'border-box',
    maxWidth: `min(var(--ap-tooltip-max-width, 20rem), 100% - ${2 * EDGE_PADDING}px)`,
    overflow: hasArrow ? 'visible' : undefined,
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
    onClick: (event: React.SyntheticEvent) => event.stopPropagation(),
  };
}

function readDelay(anchor: Element, delay: unknown): number {
  return themeOf(anchor, NAME).check('delay', delay, parseTime) ?? 400;
}
