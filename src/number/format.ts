import { warn } from '../utils';
import type { AnimatedNumberProps } from './AnimatedNumber';

export const NAME = 'AnimatedNumber';

type Options = Intl.NumberFormatOptions;

type Formatting = Pick<AnimatedNumberProps, 'locales' | 'format'>;

/** Making a formatter is slow, and an app has few. */
const formatters: Record<string, Intl.NumberFormat> = {};

function formatterFor(locales: Intl.LocalesArgument, format?: Options): Intl.NumberFormat {
  // Servers and databases often write `en_US`.
  const tags = [locales || []].flat().map((tag) => `${tag}`.trim().replaceAll('_', '-'));
  try {
    return (formatters[tags + JSON.stringify([format])] ??= new Intl.NumberFormat(tags, format));
  } catch (error) {
    if (process.env.NODE_ENV !== 'production')
      warn(NAME, `${error} So that is left out. Give it what Intl.NumberFormat takes.`);
    // The format says what the number means, so it is the last to go.
    return tags[0] ? formatterFor(undefined, format) : formatterFor(undefined);
  }
}

/** With no format, a number keeps the digits that someone has typed. `Intl` would stop at three decimals. */
function formatterOf(value: number | bigint, { locales, format }: Formatting): Intl.NumberFormat {
  const rounded = (digits: number): number => Number(Number(value).toPrecision(digits));
  // The result of a division has more digits than anyone types.
  const maximumSignificantDigits = rounded(10) === rounded(15) ? 15 : 3;
  const plain = {
    maximumFractionDigits: 3,
    maximumSignificantDigits,
    roundingPriority: 'morePrecision',
  } as const;
  return formatterFor(locales, format && typeof format === 'object' ? format : plain);
}

/** The text of a value at rest. */
export function textOf(value: number | bigint, { locales, format }: Formatting): string {
  if (typeof format === 'function') return `${format(Number(value))}`;
  if (process.env.NODE_ENV !== 'production' && format && typeof format !== 'object') {
    const fix =
      "Give it a function, or the options of Intl.NumberFormat, such as {{ style: 'percent' }}.";
    warn(NAME, `format is a ${typeof format}, so the plain number is shown. ${fix}`);
  }
  return formatterOf(value, { locales, format }).format(value);
}

/** Gives the text of the numbers on the way. They have as many decimals as the ends, and no minus before a zero. */
export function textBetween(
  ends: (number | bigint)[],
  { locales, format }: Formatting,
): (value: number) => string {
  const decimalsOf = (end: number | bigint): number =>
    formatterOf(end, { locales, format })
      .formatToParts(end)
      .find(({ type }) => type === 'fraction')?.value.length ?? 0;
  const digits = Math.min(Math.max(...ends.map(decimalsOf)), 20);
  if (typeof format === 'function')
    return (value) => `${format(Number(value.toFixed(digits)) + 0)}`;
  const fixed = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  // 1K and 2K have 1.5K between them.
  const options = { signDisplay: 'negative', ...format, ...(!format?.notation && fixed) } as const;
  return formatterFor(locales, options).format;
}
