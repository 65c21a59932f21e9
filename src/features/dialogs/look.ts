import { animateBackdrop } from '../../playback/animate';
import type { Playback } from '../../playback/playback';
import type { Undo } from '../../shared/basics';
import { CLEAR, overrideStyle } from '../../shared/dom';

/** What the browser's stylesheet gives a dialog only while it is modal. */
const MODAL = ['position', 'top', 'bottom', 'max-width', 'max-height', 'overflow'];

/** Call just before the browser closes an element. It then stays in sight as it was. */
export function holdOpenLook(element: Element, isModal: boolean): Undo {
  const style = getComputedStyle(element);
  const look: Record<string, string> = { display: style.display };
  if (isModal) for (const name of MODAL) look[name] = style.getPropertyValue(name);

  if (CSS.supports('overlay', 'auto')) {
    // Only a transition keeps a closed element in the top layer.
    const own = style.transition.startsWith('none') ? '' : `${style.transition},`;
    look.transition = `${own}overlay 1e6s allow-discrete`;
  } else {
    // It has to leave the top layer and its backdrop, so a shadow imitates that.
    const color = getComputedStyle(element, '::backdrop').backgroundColor;
    const own = style.boxShadow === 'none' ? '' : `${style.boxShadow},`;
    look['z-index'] = '2147483647';
    if (isModal || !element.matches('[open]')) look['box-shadow'] = `${own}0 0 0 100vmax ${color}`;
  }
  return overrideStyle(element, look);
}

/** Fades the element's `::backdrop`, if it has one to see, in time with the element. */
export function fadeBackdrop(element: Element, { segment, animations }: Playback): void {
  const { backgroundColor, backgroundImage, backdropFilter } = getComputedStyle(
    element,
    '::backdrop',
  );
  if (!segment || (backgroundColor === CLEAR && backgroundImage + backdropFilter === 'nonenone'))
    return;
  const hidden = { opacity: 0, offset: 0, easing: `linear(${segment.from},${segment.to})` };
  const fade = animateBackdrop(element, [hidden], segment.timing);
  if (fade) animations.push(fade);
}
