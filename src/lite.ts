export { Collapsible, type CollapsibleProps } from './lite/components';
export {
  FadeIn,
  ScaleIn,
  SlideIn,
  type FadeInProps,
  type ScaleInProps,
  type SlideInProps,
} from './lite/components';

// These are the same as in the full entry.
export { Measure, type MeasureProps } from './components/Measure';
export { TransitionConfig, type TransitionConfigProps } from './components/TransitionConfig';
export {
  useMeasure,
  type Measurement,
  type MeasureOptions,
  type MeasureRef,
  type Position,
} from './hooks/useMeasure';
export { afterPaint, type AfterPaintOptions } from './paint/afterPaint';
export { useAfterPaintEffect } from './paint/useAfterPaintEffect';
export type { Phase } from './phase/table';
export type { ReducedMotion } from './playback/settings';
export { spring, type SpringOptions, type SpringPhysics } from './playback/spring';
export type { Easing, PerDirection, Spring, Time, TimingProps } from './playback/timing';
export type { Side } from './presets/slide';
