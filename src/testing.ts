export { recordFrames, type RecordOptions } from './paint/recordFrames';
export { skipAnimations } from './playback/settings';
