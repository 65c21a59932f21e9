import { quote, warn } from '../../shared/warn';
import type { InViewOptions } from '../props';

/** What the prop `inView` asks for, with defaults in place of bad values. */
export function optionsOf(
  name: string,
  inView: unknown,
): {
  once: boolean;
  margin: string;
  amount: number;
} {
  const { once = true, margin = 0, amount: given = 0, ...others } = inView as InViewOptions;
  const amount = { some: 0, all: 1 }[given as string] ?? (given as number);
  // An observer throws on other units, and in some browsers on a zero with none.
  const lengths = `${margin} `.replace(/(\d) /g, '$1px ');
  const isGoodMargin = /^ *(-?\d*\.?\d+(px|%) +){1,4}$/.test(lengths);
  const isGoodAmount = typeof amount === 'number' && amount >= 0 && amount <= 1;
  if (process.env.NODE_ENV !== 'production') {
    const complain = (option: string, value: unknown, fix: string): void =>
      warn(name, `inView.${option} is ${quote(value)}, so 0 is used. Give it ${fix}.`);
    if (!isGoodMargin) complain('margin', margin, 'lengths in px or %, such as "0px 0px -20%"');
    if (!isGoodAmount) complain('amount', amount, 'a number from 0 to 1');
    for (const option in others) {
      warn(name, `inView.${option} is ignored. Give it once, margin or amount.`);
    }
  }
  return { once, margin: isGoodMargin ? lengths : '0px ', amount: isGoodAmount ? amount : 0 };
}

/** For leaving the view: what a negative margin leaves out is still on screen, and must not vanish. */
export const withoutNegatives = (margin: string): string => margin.replace(/-[\d.]+/g, '0');
