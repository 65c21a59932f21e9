export { useLockBodyScroll, type LockBodyScrollOptions } from './lock/useLockBodyScroll';
export { useScrollRestoration } from './restore/useScrollRestoration';
export type { ScrollPosition } from './scroller';
export {
  useStickToBottom,
  type ScrollToBottomOptions,
  type StickToBottom,
  type StickToBottomOptions,
} from './stick/useStickToBottom';
export { useScrollPosition } from './useScrollPosition';
