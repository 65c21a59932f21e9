export type { PolymorphicComponent, PolymorphicProps } from './shared/polymorphic';

export { afterPaint, type AfterPaintOptions } from './paint/afterPaint';
export { useAfterPaintAction, type RunAction } from './paint/useAfterPaintAction';
export { useAfterPaintEffect } from './paint/useAfterPaintEffect';
export { useIsomorphicLayoutEffect } from './paint/useIsomorphicLayoutEffect';
export type { Phase } from './phase/table';
export type { HiddenStyle } from './playback/keyframePlayer';
export type { ReducedMotion } from './playback/reducedMotion';
export { spring, type Spring, type SpringOptions, type SpringPhysics } from './playback/spring';
export type { PerDirection, TimingProps } from './playback/timing';

export { Measure, type MeasureProps } from './measure/Measure';
export {
  useMeasure,
  type Measurement,
  type MeasureOptions,
  type MeasureRef,
  type Position,
} from './measure/useMeasure';

export { Collapsible, type CollapsibleProps } from './transitions/collapsible/Collapsible';
export { FadeIn, type FadeInProps } from './transitions/FadeIn';
export type { InViewOptions } from './transitions/inView';
export { ScaleIn, type ScaleInProps } from './transitions/ScaleIn';
export { SlideIn, type Side, type SlideInProps } from './transitions/SlideIn';
export { Transition, type TransitionProps } from './transitions/Transition';
export {
  TransitionConfig,
  useReducedMotion,
  type TransitionConfigProps,
} from './transitions/TransitionConfig';
export type { SharedTransitionProps } from './transitions/types';
export { useEnterExit, type EnterExit, type EnterExitOptions } from './transitions/useEnterExit';
export { usePhase } from './transitions/usePhase';

export type { GroupFrom } from './groups/playerForGroup';
export { Presence, type PresenceProps } from './groups/Presence';
export { Stagger, type StaggerProps } from './groups/Stagger';
export { AnimatedList, type AnimatedListProps } from './groups/list/AnimatedList';
export { Swap, type SwapProps } from './groups/swap/Swap';
export { PageTransition, type PageTransitionProps } from './groups/page/PageTransition';
export { SharedElement, type SharedElementProps } from './groups/shared-element/SharedElement';
export { AutoSize, type AutoSizeProps } from './transitions/autosize/AutoSize';

export { ClientOnly, type ClientOnlyProps } from './layout/ClientOnly';
export {
  useLockBodyScroll,
  type LockBodyScrollOptions,
} from './layout/scroll/lock/useLockBodyScroll';
export { useScrollRestoration } from './layout/scroll/restore/useScrollRestoration';
export type { ScrollPosition } from './layout/scroll/scroller';
export {
  useStickToBottom,
  type ScrollToBottomOptions,
  type StickToBottom,
  type StickToBottomOptions,
} from './layout/scroll/stick/useStickToBottom';
export { useScrollPosition } from './layout/scroll/useScrollPosition';
export {
  AutoResizeTextarea,
  type AutoResizeTextareaProps,
} from './layout/textarea/AutoResizeTextarea';
export type { Placement } from './layout/tooltip/placement';
export { Tooltip, type TooltipProps } from './layout/tooltip/Tooltip';
export {
  useAnchoredPosition,
  type AnchoredPosition,
  type AnchoredPositionOptions,
} from './layout/tooltip/useAnchoredPosition';
export { useAutoFocus } from './layout/useAutoFocus';
export { useMediaQuery } from './layout/useMediaQuery';
export { useWindowSize, type WindowSize } from './layout/useWindowSize';
