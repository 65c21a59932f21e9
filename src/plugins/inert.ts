import type { Plugin } from '../core';
import { allIn, overrideAttribute, overrideStyle, undoAll, type Undo } from '../utils';

/** Makes an element ignore the pointer and the keyboard. `inert` does nothing in SVG. */
export function makeInert(element: Element): Undo | undefined {
  if ('ownerSVGElement' in element)
    return undoAll(
      allIn(element).map((shape) => overrideStyle(shape, { 'pointer-events': 'none' })),
    );
  return element.hasAttribute('inert') ? undefined : overrideAttribute(element, 'inert');
}

/**
 * A leaving element is inert where React's attribute cannot see to that: in a shape with pointer
 * events of its own, in an `asChild` child that React has removed, and in a dialog that the browser has closed.
 */
export const inert: Plugin = (controller) => {
  let undo: Undo | undefined;
  return {
    change() {
      const { element, state, options } = controller;
      undo?.();
      undo =
        element && state === 'exiting' && !options.staysVisible ? makeInert(element) : undefined;
    },
  };
};
