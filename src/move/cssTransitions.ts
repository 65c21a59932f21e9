import { dashed } from '../playback/shorthands';

/**
 * Ends the user's CSS transitions of these properties, after the kit has changed them inline. One
 * would play under the kit's own glide, and show again if it outlasted that.
 */
export function endCssTransitions(element: Element, names: string[]): void {
  if (!/[1-9]/.test(getComputedStyle(element).transitionDuration)) return;
  // A transition is named after a longhand.
  const { style } = element.ownerDocument.createElement('i');
  for (const name of names) style.setProperty(dashed(name), 'initial');
  for (const animation of element.getAnimations() as CSSTransition[]) {
    if (style.getPropertyValue(animation.transitionProperty)) animation.cancel();
  }
}
