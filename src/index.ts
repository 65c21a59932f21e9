export type { Lenient, PolymorphicComponent, PolymorphicProps } from './shared/props';

export { afterPaint, type AfterPaintOptions } from './paint/afterPaint';
export { useAfterPaintAction, type RunAction } from './paint/useAfterPaintAction';
export { useAfterPaintEffect } from './paint/useAfterPaintEffect';
export { useIsomorphicLayoutEffect } from './shared/react';
export type { Phase } from './phase/table';
export type { HiddenStyle } from './playback/userKeyframes';
export type { Side } from './presets/slide';
export type { ReducedMotion } from './shared/hooks';
export { spring, type SpringOptions, type SpringPhysics } from './playback/spring';
export type { Easing, PerDirection, Spring, Time, TimingProps } from './playback/timing';

export { Measure, type MeasureProps } from './components/Measure';
export { useMeasure } from './hooks/useMeasure';
export type { Measurement, MeasureOptions, MeasureRef, Position } from './hooks/useMeasure';

export { Collapsible, type CollapsibleProps } from './components/collapsible/Collapsible';
export { FadeIn, type FadeInProps } from './components/FadeIn';
export { ScaleIn, type ScaleInProps } from './components/ScaleIn';
export { SlideIn, type SlideInProps } from './components/SlideIn';
export { Transition, type TransitionProps } from './components/Transition';
export { TransitionConfig, type TransitionConfigProps } from './components/TransitionConfig';
export type { InViewOptions, SharedTransitionProps } from './features/props';
export { useEnterExit, type EnterExit, type EnterExitOptions } from './hooks/useEnterExit';
export { useReducedMotion } from './hooks/useReducedMotion';
export { usePhase } from './hooks/usePhase';

export type { GroupFrom } from './groups/playerForGroup';
export { Presence, type PresenceProps } from './components/Presence';
export { Stagger, type StaggerProps } from './components/Stagger';
export { AnimatedList, type AnimatedListProps } from './components/animated-list/AnimatedList';
export { Swap, type SwapProps } from './components/Swap';
export { PageTransition } from './components/page-transition/PageTransition';
export type { PageTransitionProps } from './components/page-transition/PageTransition';
export { SharedElement, type SharedElementProps } from './components/shared-element/SharedElement';
export { AnimatedLayout, type AnimatedLayoutProps } from './components/AnimatedLayout';
export { AnimatedNumber } from './components/animated-number/AnimatedNumber';
export type { AnimatedNumberProps } from './components/animated-number/AnimatedNumber';
export { AutoSize, type AutoSizeProps } from './components/AutoSize';

export { ClientOnly, type ClientOnlyProps } from './components/ClientOnly';
export { useLockBodyScroll, type LockBodyScrollOptions } from './hooks/useLockBodyScroll';
export { useScrollRestoration } from './hooks/useScrollRestoration';
export type { ScrollPosition } from './scrollport/scroller';
export { useStickToBottom } from './hooks/useStickToBottom';
export type {
  ScrollToBottomOptions,
  StickToBottom,
  StickToBottomOptions,
} from './hooks/useStickToBottom';
export { useScrollPosition } from './hooks/useScrollPosition';
export { AutoResizeTextarea } from './components/textarea/AutoResizeTextarea';
export type { AutoResizeTextareaProps } from './components/textarea/AutoResizeTextarea';
export type { Placement } from './anchor/placement';
export { Tooltip, type TooltipProps } from './components/tooltip/Tooltip';
export { useAnchoredPosition } from './hooks/useAnchoredPosition';
export type { AnchoredPosition, AnchoredPositionOptions } from './hooks/useAnchoredPosition';
export { useAutoFocus } from './hooks/useAutoFocus';
export { useMediaQuery } from './hooks/useMediaQuery';
export { useWindowSize, type WindowSize } from './hooks/useWindowSize';
