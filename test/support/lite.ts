// In the `lite` projects this stands for `afterpaint`, so that one test file runs on both entries.
export * from 'afterpaint/full';
export { Collapsible, FadeIn, ScaleIn, SlideIn } from 'afterpaint/lite';
