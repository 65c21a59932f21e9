export type { Lenient } from './shared/polymorphic';
export type { PolymorphicComponent, PolymorphicProps } from './shared/polymorphic';

export { afterPaint, type AfterPaintOptions } from './paint/afterPaint';
export { useAfterPaintAction, type RunAction } from './paint/useAfterPaintAction';
export { useAfterPaintEffect } from './paint/useAfterPaintEffect';
export { useIsomorphicLayoutEffect } from './shared/hooks';
export type { Phase } from './phase/table';
export type { HiddenStyle } from './playback/userKeyframes';
export type { Side } from './presets/slide';
export type { ReducedMotion } from './playback/settings';
export { spring, type SpringOptions, type SpringPhysics } from './playback/spring';
export type { Easing, PerDirection, Spring, Time, TimingProps } from './playback/timing';

export { Measure, type MeasureProps } from './components/Measure';
export {
  useMeasure,
  type Measurement,
  type MeasureOptions,
  type MeasureRef,
  type Position,
} from './hooks/useMeasure';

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
export { Swap, type SwapProps } from './components/swap/Swap';
export {
  PageTransition,
  type PageTransitionProps,
} from './components/page-transition/PageTransition';
export { SharedElement, type SharedElementProps } from './components/shared-element/SharedElement';
export { AnimatedLayout, type AnimatedLayoutProps } from './components/AnimatedLayout';
export {
  AnimatedNumber,
  type AnimatedNumberProps,
} from './components/animated-number/AnimatedNumber';
export { AutoSize, type AutoSizeProps } from './components/AutoSize';

export { ClientOnly, type ClientOnlyProps } from './components/ClientOnly';
export { useLockBodyScroll, type LockBodyScrollOptions } from './hooks/useLockBodyScroll';
export { useScrollRestoration } from './hooks/useScrollRestoration';
export type { ScrollPosition } from './scrollport/scroller';
export {
  useStickToBottom,
  type ScrollToBottomOptions,
  type StickToBottom,
  type StickToBottomOptions,
} from './hooks/useStickToBottom';
export { useScrollPosition } from './hooks/useScrollPosition';
export {
  AutoResizeTextarea,
  type AutoResizeTextareaProps,
} from './components/textarea/AutoResizeTextarea';
export type { Placement } from './anchor/placement';
export { Tooltip, type TooltipProps } from './components/tooltip/Tooltip';
export {
  useAnchoredPosition,
  type AnchoredPosition,
  type AnchoredPositionOptions,
} from './hooks/useAnchoredPosition';
export { useAutoFocus } from './hooks/useAutoFocus';
export { useMediaQuery } from './hooks/useMediaQuery';
export { useWindowSize, type WindowSize } from './hooks/useWindowSize';
