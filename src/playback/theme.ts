import { quote, warn } from '../shared/warn';
import type { Parser } from './values';

/** Settings of one element: a prop wins over a CSS variable, which wins over the default. */
export interface Theme {
  /** The component's name, for warnings. */
  name: string;
  style: CSSStyleDeclaration;
  /** The value of the prop or variable named `source`, if it is good. */
  check<T>(source: string, value: unknown, parse: Parser<T>): T | undefined;
  /** The first good one of `prop`, `--ap-<prefix><setting>` and `--ap-<setting>`, if any. */
  read<T>(setting: string, prop: unknown, parse: Parser<T>, prefix?: string): T | undefined;
}

export function themeOf(element: Element, name: string): Theme {
  const style = getComputedStyle(element);

  function check<T>(source: string, value: unknown, parse: Parser<T>): T | undefined {
    if (value == null || value === '') return undefined;
    const parsed = parse(value, source.startsWith('--'));
    if (process.env.NODE_ENV !== 'production' && parsed === undefined) {
      warnOfBadValue(name, source, value);
    }
    return parsed;
  }

  function read<T>(setting: string, prop: unknown, parse: Parser<T>, prefix = ''): T | undefined {
    const variable = (source: string): T | undefined =>
      check(source, style.getPropertyValue(source).trim(), parse);
    return (
      check(setting, prop, parse) ??
      variable(`--ap-${prefix}${setting}`) ??
      (prefix ? variable(`--ap-${setting}`) : undefined)
    );
  }

  return { name, style, check, read };
}

function warnOfBadValue(component: string, source: string, value: unknown): void {
  let fix = source.startsWith('--')
    ? 'a time of zero or more, such as 200ms'
    : 'a finite number of milliseconds, zero or more, such as {200}';
  if (/easing/.test(source)) fix = 'a CSS easing such as "ease-out", or a spring()';
  if (/distance|size/i.test(source)) fix = 'a number of pixels or a CSS length, such as "2rem"';
  if (/scale/.test(source)) fix = 'a number of zero or more, such as 0.9';
  warn(component, `${source} is ${quote(value)}, so the default is used. Give it ${fix}.`);
}
