import type { Feature } from '../core/useController';
import { undoAll, type Undo } from '../shared/basics';
import { allIn, overrideStyle } from '../shared/dom';

/** An id that no form has. After an empty one, Firefox would not give a field back to its form. */
const NO_FORM = 'no-such-form';

function overrideAttribute(element: Element, name: string, value = ''): Undo {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () =>
    before === null ? element.removeAttribute(name) : element.setAttribute(name, before);
}

/** Makes an element ignore the pointer and the keyboard. `inert` does nothing in SVG. */
function blockInput(element: Element): Undo {
  if ('ownerSVGElement' in element) {
    const shapes = allIn(element);
    return undoAll(shapes.map((shape) => overrideStyle(shape, { 'pointer-events': 'none' })));
  }
  return undoAll(element.hasAttribute('inert') ? [] : [overrideAttribute(element, 'inert')]);
}

/** The fields in an element are no longer validated or submitted by a form that stays behind. */
export const leaveForm = (element: Element): Undo =>
  undoAll(
    (allIn(element, 'input,select,textarea') as HTMLInputElement[])
      .filter(({ form }) => form && !element.contains(form))
      .map((field) => overrideAttribute(field, 'form', NO_FORM)),
  );

/** Makes a leaving element inert and, unless it is to stay in the DOM, takes it out of its form. */
export const makeInert = (element: Element, keepMounted?: boolean): Undo =>
  keepMounted ? blockInput(element) : undoAll([blockInput(element), leaveForm(element)]);

/**
 * A leaving element has no say in a form. It is also inert where React's attribute cannot see to
 * that: in SVG, in frozen content, and in a dialog that the browser has closed.
 */
export const inertExit: Feature = {
  extend: (Base) =>
    class extends Base {
      #undo?: Undo;

      override cleanUp(): void {
        const { state, element, options } = this;
        const isLeaving = state === 'exiting' && element && !options.staysVisible;
        this.#undo?.();
        this.#undo = isLeaving ? makeInert(element, options.keepMounted) : undefined;
        super.cleanUp();
      }
    },
};
