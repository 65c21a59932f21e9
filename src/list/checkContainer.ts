import { ancestorsFrom } from '../layout';
import { checkInternals, childrenOf, keyOf, warn } from '../utils';
import { NAME, Row } from './Row';
import { lists } from './snapshot';

/** Warns when the rows are not the children of the element that has the list's ref. */
export function checkContainer(list: Element | null): void {
  const fix = 'Pass its ref on to the element that holds its children.';
  if (list) checkInternals(list);
  if (!list) {
    warn(NAME, `the component in "as" did not attach its ref, so nothing is animated. ${fix}`);
  } else if (!holdsRows(list) && [...list.querySelectorAll('*')].some(holdsOwnRows)) {
    warn(NAME, `the component in "as" wraps the rows, so nothing is animated. ${fix}`);
  }

  function holdsOwnRows(element: Element): boolean {
    return ancestorsFrom(element).find((box) => lists.has(box)) === list && holdsRows(element);
  }
}

const holdsRows = (element: Element): boolean =>
  childrenOf(element).some((child) => keyOf(child, Row));
