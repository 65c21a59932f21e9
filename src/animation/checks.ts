// The development warnings about times, easings, lengths and scales.
import { onAfterPaint } from '../core/afterPaint';
import { quote, warn } from '../utils/warn';
import { dashed, expandShorthands, toCssValue } from './shorthands';

/** Motion's easings that CSS has no name for, each with the nearest curve. */
const CURVES: Record<string, string> = {
  circIn: '[0.55, 0, 1, 0.45]',
  circOut: '[0, 0.55, 0.45, 1]',
  circInOut: '[0.85, 0, 0.15, 1]',
  backIn: '[0.31, 0.01, 0.67, -0.53]',
  backOut: '[0.33, 1.53, 0.69, 0.99]',
  backInOut: '[0.68, -0.6, 0.32, 1.6]',
  anticipate: '[1, -0.4, 0.35, 0.95]',
};

/** No frame is as short as this, so a smaller number was meant in seconds. */
const SHORTEST_MS = 5;
/** A larger scale was meant in per cent. */
const LARGEST_SCALE = 20;

/** @param parsed What the kit has made of the prop or variable named `source`, if anything. */
export function checkValue(
  component: string,
  source: string,
  value: unknown,
  parsed: unknown,
): void {
  const complain = (outcome: string, fix: string): void =>
    warn(component, `${source} is ${quote(value)}, ${outcome}. Give it ${fix}.`);
  if (parsed === undefined) return complain('so the default is used', fixFor(source, value));

  const number = Number(value);
  if (!number) return;
  const isTime = !/distance|scale/.test(source);
  // Many short intervals add up to a time that is seen.
  const mayBeMeant = /stagger|interval/.test(source) && Number.isInteger(number);
  if (isTime && number < SHORTEST_MS && !mayBeMeant) {
    const fix = `${Math.round(number * 1000)} or "${number}s" for seconds`;
    complain('which counts in milliseconds', fix);
  } else if (/scale/.test(source)) {
    if (number > LARGEST_SCALE) complain('where 1 is full size', `${number / 100} or "${number}%"`);
  } else if (typeof value === 'string' && !source.startsWith('--')) {
    const unit = isTime ? 'ms' : 'px';
    complain(`which is taken as ${number}${unit}`, `a unit, or the number {${number}}`);
  }
}

function fixFor(source: string, value: unknown): string {
  if (/easing/.test(source)) {
    const curve = CURVES[String(value)];
    return curve ?? 'a CSS easing such as "ease-out", the four numbers of a curve, or a spring()';
  }
  if (/distance/.test(source)) return 'a number of pixels or a CSS length, such as "2rem"';
  if (/scale/.test(source)) return 'a number of zero or more, such as 0.9, or a percentage';
  return source.startsWith('--')
    ? 'a time of zero or more, such as 200ms'
    : 'a finite number of milliseconds, zero or more, such as {200}, or a time such as "0.2s"';
}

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
    // Tailwind counts these in per cent.
    const most = key === 'opacity' ? 1 : /^scale[XY]?$/.test(key) ? LARGEST_SCALE : Infinity;
    const entry = `${prop}.${key} is ${quote(value)}`;
    if (value > most) warn(component, `${entry}, where 1 is 100%. Give it ${value / 100}.`);
    if (value == null || value === false || key === 'd' || works(key, value)) continue;
    const fix = Array.isArray(value)
      ? 'Give it one value, and write longer sequences as CSS keyframes.'
      : (FOREIGN[key] ?? 'Give it a CSS property and a value for it, such as filter: "blur(4px)".');
    warn(component, `${entry}, which the browser ignores. ${fix}`);
  }
}

function works(key: string, value: unknown): boolean {
  const [[name, css] = []] = Object.entries(expandShorthands({ [key]: value }));
  return !!name && CSS.supports(dashed(name), toCssValue(name, css as string));
}

/** For development: warns of the CSS variables in a keyframe that a browser cannot glide. */
export function checkVariables(
  component: string,
  prop: string,
  element: Element,
  names: string[],
): void {
  for (const name of names.filter((each) => each.startsWith('--'))) {
    // Only one that is registered has an initial value.
    const reset = element.animate({ [name]: ['initial', 'initial'] }, { fill: 'both' });
    const isRegistered = getComputedStyle(element).getPropertyValue(name);
    reset.cancel();
    if (isRegistered) continue;
    const rule = `@property ${name} { syntax: '<number>'; inherits: true; initial-value: 0 }`;
    warn(component, `${prop}.${name} jumps half way. Register it with its type, as in ${rule}.`);
  }
}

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

const REPLACED =
  'img,svg,svg *,video,audio,canvas,iframe,embed,object,input,select,textarea,button';

/** For development: warns if the element's `display` keeps these properties from showing. */
export function checkDisplay(element: Element, component: string, properties: string[]): void {
  const { display } = getComputedStyle(element);
  const needsBox = properties.some((name) =>
    /^(transform|translate|scale|rotate|width|height)$/.test(name),
  );
  const isInline = display === 'inline' && needsBox && !element.matches(REPLACED);
  // A list's rows are whatever its children render, and inline ones are known only to fade.
  if (component === 'AnimatedList') return;
  if (!isInline && display !== 'contents') return;
  const fault = `its <${element.localName}> has display: ${display}, so it cannot be moved or resized.`;
  // Nobody misses the motion of what is gone before it is painted.
  onAfterPaint(() => {
    if (element.isConnected) warn(component, `${fault} Give it display: inline-block or block.`);
  });
}
