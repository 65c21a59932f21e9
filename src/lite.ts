export { Collapsible, type CollapsibleProps } from './collapsible/lite';
export { FadeIn, ScaleIn, SlideIn } from './transition/lite';
export type { FadeInProps, ScaleInProps, SlideInProps } from './transition/lite';

// These are the same as in the full entry.
export { Measure, type MeasureProps } from './measure/Measure';
export { TransitionConfig, type TransitionConfigProps } from './transition/TransitionConfig';
export { useMeasure } from './measure/useMeasure';
export type { Measurement, MeasureOptions, MeasureRef, Position } from './measure/useMeasure';
export { afterPaint, type AfterPaintOptions } from './core/afterPaint';
export { useAfterPaintEffect } from './paint/useAfterPaintEffect';
export type { Phase } from './core/table';
export type { ReducedMotion } from './utils/hooks';
export { spring, type SpringOptions, type SpringPhysics } from './animation/spring';
export type { Easing, PerDirection, Spring, Time, TimingProps } from './core/props';
export type { Side } from './animation/slide';
