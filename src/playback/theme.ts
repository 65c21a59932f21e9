import { checkValue } from './checkValue';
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

/** A `var()`, with its name and its fallback, which may have brackets two deep. */
const VAR = /var\(\s*([^\s,)]+)\s*,?((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/g;

export function themeOf(element: Element, name: string): Theme {
  const style = getComputedStyle(element);
  const substitute = (text: string): string =>
    text.replace(VAR, (_, name, fallback) => style.getPropertyValue(name) || substitute(fallback));

  function check<T>(source: string, value: unknown, parse: Parser<T>): T | undefined {
    if (value == null || value === '' || value === false) return undefined;
    const text = substitute(`${value}`).trim();
    const parsed = text ? parse(text) : undefined;
    if (process.env.NODE_ENV !== 'production') checkValue(name, source, value, parsed);
    return parsed;
  }

  function read<T>(setting: string, prop: unknown, parse: Parser<T>, prefix = ''): T | undefined {
    const variable = `--ap-${prefix}${setting}`;
    return (
      check(setting, prop, parse) ??
      check(variable, style.getPropertyValue(variable).trim(), parse) ??
      (prefix ? read(setting, undefined, parse) : undefined)
    );
  }

  return { name, style, check, read };
}
