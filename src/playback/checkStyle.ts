import { quote, warn } from '../shared/warn';
import { dashed, expandShorthands, toCssValue } from './shorthands';

/** Names that other libraries take in a keyframe, and what stands for each here. */
const FOREIGN: Record<string, string> = {
  transition: 'Give it the props duration, easing and delay.',
  originX: 'Give it transformOrigin.',
  originY: 'Give it transformOrigin.',
  translateX: 'Give it x.',
  translateY: 'Give it y.',
  pathLength: 'Give it strokeDashoffset, and the shape pathLength={1} and strokeDasharray={1}.',
};

/** For development: warns of each entry of a user's keyframe that would do nothing. */
export function checkStyle(component: string, prop: string, given: object): void {
  for (const [key, value] of Object.entries(given)) {
    if (value == null || value === false || works(key, value)) continue;
    const fix = Array.isArray(value)
      ? 'Give it one value, and write longer sequences as CSS keyframes.'
      : (FOREIGN[key] ?? 'Give it a CSS property and a value for it, such as filter: "blur(4px)".');
    warn(component, `${prop}.${key} is ${quote(value)}, which the browser ignores. ${fix}`);
  }
}

function works(key: string, value: unknown): boolean {
  const [[name, css] = []] = Object.entries(expandShorthands({ [key]: value }));
  return !!name && CSS.supports(dashed(name), toCssValue(name, css as string));
}
