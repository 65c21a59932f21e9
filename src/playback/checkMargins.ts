import { warn } from '../shared/warn';

/** For development: warns if a child's margin comes out of an element whose height is to glide. */
export function checkMargins(element: Element, component: string): void {
  const box = element.getBoundingClientRect();
  const comesOut = (child: Element | null, edge: 'top' | 'bottom'): boolean =>
    child?.getBoundingClientRect()[edge] === box[edge] &&
    parseFloat(getComputedStyle(child).getPropertyValue(`margin-${edge}`)) > 0;
  if (!box.height) return;
  if (comesOut(element.firstElementChild, 'top') || comesOut(element.lastElementChild, 'bottom')) {
    const fix = 'Give it display: flow-root, or use a Collapsible.';
    warn(component, `a child's margin is outside its height, and so does not glide. ${fix}`);
  }
}
