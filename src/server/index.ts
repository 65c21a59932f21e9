// What a Server Component imports, by the export condition `react-server`. A bundler sends every client
// module that a server module imports, so each has a file of its own.
export * from '../index';
export { Collapsible } from './Collapsible';
export { FadeIn, ScaleIn, SlideIn } from './presets';
export { spring } from './spring';
export { Transition } from './Transition';
