import { warn } from '../shared/warn';
import { hold } from './animate';

/** For development: warns of the CSS variables in a keyframe that a browser cannot glide. */
export function checkVariables(
  component: string,
  prop: string,
  element: Element,
  names: string[],
): void {
  for (const name of names.filter((each) => each.startsWith('--'))) {
    // Only one that is registered has an initial value.
    const reset = hold(element, { [name]: 'initial' });
    const isRegistered = getComputedStyle(element).getPropertyValue(name);
    reset.cancel();
    if (isRegistered) continue;
    const rule = `@property ${name} { syntax: '<number>'; inherits: true; initial-value: 0 }`;
    warn(component, `${prop}.${name} jumps half way. Register it with its type, as in ${rule}.`);
  }
}
