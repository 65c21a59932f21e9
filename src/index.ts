export type { Lenient, PolymorphicComponent, PolymorphicProps } from './utils/props';

export { afterPaint, type AfterPaintOptions } from './core/afterPaint';
export { useAfterPaintAction, type RunAction } from './paint/useAfterPaintAction';
export { useAfterPaintEffect } from './paint/useAfterPaintEffect';
export { useIsomorphicLayoutEffect } from './utils/react';
export type { Phase } from './core/table';
export type { HiddenStyle } from './animation/userKeyframes';
export type { Side } from './animation/slide';
export type { ReducedMotion } from './utils/hooks';
export { spring, type SpringOptions, type SpringPhysics } from './animation/spring';
export type { Easing, PerDirection, Spring, Time, TimingProps } from './core/props';

export { Measure, type MeasureProps } from './measure/Measure';
export { useMeasure } from './measure/useMeasure';
export type { Measurement, MeasureOptions, MeasureRef, Position } from './measure/useMeasure';

export { Collapsible, type CollapsibleProps } from './collapsible/Collapsible';
export { useOverflow } from './collapsible/useOverflow';
export { FadeIn, ScaleIn, SlideIn } from './transition/presets';
export type { FadeInProps, ScaleInProps, SlideInProps } from './transition/presets';
export { Transition, type TransitionProps } from './transition/Transition';
export { TransitionConfig, type TransitionConfigProps } from './transition/TransitionConfig';
export type { InViewOptions, SharedTransitionProps } from './core/props';
export { useEnterExit, type EnterExit, type EnterExitOptions } from './transition/useEnterExit';
export { useReducedMotion } from './transition/useReducedMotion';
export { usePhase } from './transition/usePhase';

export type { GroupFrom } from './presence/playerForGroup';
export { Presence, type PresenceProps } from './presence/Presence';
export { Stagger, type StaggerProps } from './presence/Stagger';
export { AnimatedList, type AnimatedListProps } from './list/AnimatedList';
export { Swap, type SwapProps } from './presence/Swap';
export { PageTransition, type PageTransitionProps } from './presence/PageTransition';
export { SharedElement, type SharedElementProps } from './morph/SharedElement';
export { AnimatedLayout, type AnimatedLayoutProps } from './morph/AnimatedLayout';
export { AnimatedNumber, type AnimatedNumberProps } from './number/AnimatedNumber';
export { AutoSize, type AutoSizeProps } from './measure/AutoSize';

export { ClientOnly, type ClientOnlyProps } from './hooks/ClientOnly';
export { useLockBodyScroll, type LockBodyScrollOptions } from './scroll/useLockBodyScroll';
export { useScrollRestoration } from './scroll/useScrollRestoration';
export type { ScrollPosition } from './layout/scrollport/scroller';
export { useStickToBottom, type StickToBottom } from './scroll/useStickToBottom';
export type { ScrollToBottomOptions, StickToBottomOptions } from './scroll/useStickToBottom';
export { useScrollPosition } from './scroll/useScrollPosition';
export { AutoResizeTextarea } from './textarea/AutoResizeTextarea';
export type { AutoResizeTextareaProps } from './textarea/AutoResizeTextarea';
export type { Placement } from './tooltip/placement';
export { Tooltip, type TooltipProps } from './tooltip/Tooltip';
export { useAnchoredPosition } from './tooltip/useAnchoredPosition';
export type { AnchoredPosition, AnchoredPositionOptions } from './tooltip/useAnchoredPosition';
export { useAutoFocus } from './hooks/useAutoFocus';
export { useMediaQuery } from './hooks/useMediaQuery';
export { useWindowSize, type WindowSize } from './hooks/useWindowSize';
