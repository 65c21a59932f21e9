import { checkValue } from './checks';

/** Settings of one element: a prop wins over a CSS variable, which wins over the default. */
export interface Theme {
  style: CSSStyleDeclaration;
  /** The value of the prop or variable named `source`, if it is good. */
  check<T>(source: string, value: unknown, parse: Parser<T>): T | undefined;
  /** The first good one of `prop`, `--ap-<prefix><setting>` and `--ap-<setting>`, if any. */
  read<T>(setting: string, prop: unknown, parse: Parser<T>, prefix?: string): T | undefined;
}

/** A `var()`, with its name and its fallback, which may have brackets two deep. */
const VAR = /var\(\s*([^\s,)]+)\s*,?((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/g;

/** @param name The component's, for warnings. */
export function themeOf(element: Element, name: string): Theme {
  const style = getComputedStyle(element);
  const substitute = (text: string): string =>
    text.replace(VAR, (_, name, fallback) => style.getPropertyValue(name) || substitute(fallback));

  function check<T>(source: string, value: unknown, parse: Parser<T>): T | undefined {
    if (value == null || value === false) return undefined;
    const text = substitute(`${value}`).trim();
    const parsed = text ? parse(text) : undefined;
    if (process.env.NODE_ENV !== 'production' && `${value}`.trim())
      checkValue(name, source, value, parsed);
    return parsed;
  }

  function read<T>(setting: string, prop: unknown, parse: Parser<T>, prefix = ''): T | undefined {
    const variable = `--ap-${prefix}${setting}`;
    return (
      check(setting, prop, parse) ??
      check(variable, style.getPropertyValue(variable), parse) ??
      (prefix ? read(setting, undefined, parse) : undefined)
    );
  }

  return { style, check, read };
}

/** Turns the text of a prop or a CSS variable into a value. `undefined` means that it is bad. */
export type Parser<T> = (text: string) => T | undefined;

/** A finite number of zero or more. */
export const amountOf = (value: unknown): number | undefined =>
  Number.isFinite(value) && (value as number) >= 0 ? (value as number) : undefined;

export const parseScale: Parser<number> = (text) => {
  const number = text.replaceAll('%', 'e-2');
  // A sum of bare numbers counts as that many milliseconds.
  return text.includes('(') ? parseTime(number) : amountOf(Number(number));
};

export const parseTime: Parser<number> = (text) => {
  if (text.includes('(')) {
    // The browser works out a sum as it parses it: `calc(100ms * 2)` reads back as `calc(0.2s)`.
    // It ignores whichever of these two is not a time.
    const { style } = document.createElement('i');
    style.transitionDelay = `calc(${text})`;
    style.transitionDelay ||= `calc(${text}*1ms)`;
    text = style.transitionDelay.slice('calc('.length, -1);
  }
  const [, number, inSeconds] = /^(.+?)(?:ms|(s))?$/i.exec(text) ?? [];
  return amountOf(Number(number) * (inSeconds ? 1000 : 1));
};

export const parseLength: Parser<string> = (text) => {
  const length = isNaN(Number(text)) ? text : `${text}px`;
  // Inside `calc()`, keywords and lists are refused.
  return CSS.supports('top', `calc(${length})`) ? length : undefined;
};

/** The CSS for `easeInOut`, and for the four numbers of a curve. It needs no browser. */
export const toCssEasing = (text: string): string =>
  /^[\d.]/.test(text) ? `cubic-bezier(${text})` : text.replace(/([a-z])([IO])/g, '$1-$2');

let lastGoodEasing: string | undefined;

export const parseEasing: Parser<string> = (text) => {
  const easing = toCssEasing(text).toLowerCase();
  try {
    // Elements that start together mostly share their easing, which is then checked once.
    if (easing !== lastGoodEasing) new KeyframeEffect(null, null, { easing });
    return (lastGoodEasing = easing);
  } catch {
    return undefined;
  }
};
