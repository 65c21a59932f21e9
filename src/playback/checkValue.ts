// The development warnings about times, easings, lengths and scales.
import { quote, warn } from '../shared/warn';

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
    complain(
      'which counts in milliseconds',
      `${Math.round(number * 1000)} or "${number}s" for seconds`,
    );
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
