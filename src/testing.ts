export { recordFrames, type RecordOptions } from './paint/recordFrames';
export { skipAnimations } from './core/settings';
