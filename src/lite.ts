export { Collapsible, FadeIn, ScaleIn, SlideIn } from './lite/components';
export type { CollapsibleProps, FadeInProps, ScaleInProps, SlideInProps } from './lite/components';

// These are the same as in the full entry.
export { Measure, type MeasureProps } from './components/Measure';
export { TransitionConfig, type TransitionConfigProps } from './components/TransitionConfig';
export { useMeasure } from './hooks/useMeasure';
export type { Measurement, MeasureOptions, MeasureRef, Position } from './hooks/useMeasure';
export { afterPaint, type AfterPaintOptions } from './paint/afterPaint';
export { useAfterPaintEffect } from './paint/useAfterPaintEffect';
export type { Phase } from './phase/table';
export type { ReducedMotion } from './shared/hooks';
export { spring, type SpringOptions, type SpringPhysics } from './playback/spring';
export type { Easing, PerDirection, Spring, Time, TimingProps } from './playback/timing';
export type { Side } from './presets/slide';
