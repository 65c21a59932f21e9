// The development warnings of `Collapsible`.
import { hold } from '../../playback/animate';
import { canPaint } from '../../shared/dom';
import { quote, warn } from '../../shared/warn';
import { maxSizeOf, type Axis } from '../../size/axes';

/** @param length What has been made of `collapsedSize`. */
export function checkProps(orientation: unknown, collapsedSize: unknown, length?: string): void {
  if (orientation !== 'vertical' && orientation !== 'horizontal') {
    const fix = 'Give it vertical or horizontal.';
    warn('Collapsible', `orientation is ${quote(orientation)}, so "vertical" is used. ${fix}`);
  }
  if (collapsedSize != null && !length && parseFloat(collapsedSize as string) !== 0) {
    const fix = 'Give it a number of pixels or a CSS length, such as "3lh".';
    warn('Collapsible', `collapsedSize is ${quote(collapsedSize)}, so 0 is used. ${fix}`);
  }
}

/** A percentage is a share of the parent's size, and limits nothing if that is not set. */
export function checkShare(panel: Element, axis: Axis, length: string | undefined): void {
  if (!length?.includes('%') || !canPaint()) return;
  const sizeUnder = (limit: string): number => {
    const held = hold(panel, { [maxSizeOf(axis)]: limit, [axis.minSize]: 0 });
    const size = panel.getBoundingClientRect()[axis.size];
    held.cancel();
    return size;
  };
  if (sizeUnder('0%') === sizeUnder('0px')) return;
  const fault = `collapsedSize is ${quote(length)} of a parent with no set ${axis.size}, so nothing is hidden.`;
  warn('Collapsible', `${fault} Give it a length, such as "3lh" or "50vh".`);
}
