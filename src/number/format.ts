import { warn } from '../utils/warn';

export const NAME = 'AnimatedNumber';

export interface Formatting {
  locales?: Intl.LocalesArgument;
  format?: Intl.NumberFormatOptions | undefined;
}

/** Making a formatter is slow, and an app has few. */
const formatters: Record<string, Intl.NumberFormat> = {};

export function formatterFor(
  locales: Formatting['locales'],
  format: Formatting['format'],
): Intl.NumberFormat {
  if (process.env.NODE_ENV !== 'production' && format && typeof format !== 'object') {
    const fix = "Give it the options of Intl.NumberFormat, such as {{ style: 'percent' }}.";
    warn(NAME, `format is a ${typeof format}, so the plain number is shown. ${fix}`);
  }
  try {
    return (formatters[locales + JSON.stringify([format])] ??= new Intl.NumberFormat(
      locales,
      format,
    ));
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') {
      warn(NAME, `${error} So the plain number is shown. Give it what Intl.NumberFormat takes.`);
    }
    return formatterFor(undefined, undefined);
  }
}

/** For the numbers on the way. They have as many decimals as the ends, and no minus before a zero. */
export function formatterBetween(
  ends: (number | bigint)[],
  { locales, format }: Formatting,
): Intl.NumberFormat {
  const own = formatterFor(locales, format);
  const decimalsOf = (end: number | bigint): number =>
    own.formatToParts(end).find(({ type }) => type === 'fraction')?.value.length ?? 0;
  const digits = Math.max(...ends.map(decimalsOf));
  const fixed = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  // 1K and 2K have 1.5K between them.
  return formatterFor(locales, {
    signDisplay: 'negative',
    ...format,
    ...(!format?.notation && fixed),
  });
}
