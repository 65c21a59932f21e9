import { overrideStyle } from '../../shared/overrideStyle';
import { undoAll, type Undo } from '../../shared/undo';

/**
 * Padding on the root does not reach elements that are placed against the viewport. This notes
 * where they are; call its result once the scrollbar has gone, to put back those that have moved.
 */
export function notePositioned(body: Element): () => Undo {
  const noted = [...body.querySelectorAll('*')].flatMap((element) => {
    const style = getComputedStyle(element);
    if (style.position !== 'fixed' && style.position !== 'absolute') return [];
    const { width, height } = style;
    return { element, style, size: { width, height }, before: element.getBoundingClientRect() };
  });

  return () => {
    const undos: Undo[] = [];
    // One at a time, because putting an element back may do the same for those inside it.
    for (const { element, style, size, before } of noted) {
      for (const [length, start, end] of AXES) {
        if (style[length] !== size[length]) {
          undos.push(overrideStyle(element, { [length]: size[length] }));
        }
        const shift = before[start] - element.getBoundingClientRect()[start];
        if (!shift) continue;
        // Margins move it whichever side it is held by, and leave that side to the app.
        const margin = (side: string, by: number) => ({
          [`margin-${side}`]: `${parseFloat(style.getPropertyValue(`margin-${side}`)) + by}px`,
        });
        undos.push(overrideStyle(element, { ...margin(start, shift), ...margin(end, -shift) }));
      }
    }
    return undoAll(undos);
  };
}

const AXES = [
  ['width', 'left', 'right'],
  ['height', 'top', 'bottom'],
] as const;
