export type { Placement } from './placement';
export { Tooltip, type TooltipProps } from './Tooltip';
export {
  useAnchoredPosition,
  type AnchoredPosition,
  type AnchoredPositionOptions,
} from './useAnchoredPosition';
