import { overrideStyle } from '../shared/overrideStyle';
import { undoAll, type Undo } from '../shared/undo';

/** An id that no form has. After an empty one, Firefox would not give a field back to its form. */
const NO_FORM = 'no-such-form';

const withMatches = (element: Element, selector: string): Element[] => [
  element,
  ...element.querySelectorAll(selector),
];

function overrideAttribute(element: Element, name: string, value = ''): Undo {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () =>
    before === null ? element.removeAttribute(name) : element.setAttribute(name, before);
}

/** Takes an element out of reach. `inert` does nothing in SVG. */
function makeInert(element: Element): Undo {
  if ('ownerSVGElement' in element) {
    const shapes = withMatches(element, '*');
    return undoAll(shapes.map((shape) => overrideStyle(shape, { 'pointer-events': 'none' })));
  }
  return undoAll(element.hasAttribute('inert') ? [] : [overrideAttribute(element, 'inert')]);
}

/** The fields in an element are no longer validated or submitted by a form that stays behind. */
export const leaveForm = (element: Element): Undo =>
  undoAll(
    (withMatches(element, 'input,select,textarea') as HTMLInputElement[])
      .filter(({ form }) => form && !element.contains(form))
      .map((field) => overrideAttribute(field, 'form', NO_FORM)),
  );

/** Takes a leaving element out of reach and, unless it is to stay in the DOM, out of its form. */
export const retire = (element: Element, keepMounted?: boolean): Undo =>
  keepMounted ? makeInert(element) : undoAll([makeInert(element), leaveForm(element)]);
