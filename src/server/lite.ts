export * from '../lite';
export { Collapsible } from './liteCollapsible';
export { FadeIn, ScaleIn, SlideIn } from './litePresets';
export { spring } from './spring';
