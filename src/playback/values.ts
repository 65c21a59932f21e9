/** Turns a prop, or the text of a CSS variable, into a value. `undefined` means that it is bad. */
export type Parser<T> = (value: unknown, isVariable: boolean) => T | undefined;

export const parseNumber: Parser<number> = (value, isVariable) => {
  const number = isVariable ? Number(value) : value;
  return Number.isFinite(number) && (number as number) >= 0 ? (number as number) : undefined;
};

export const parseTime: Parser<number> = (value, isVariable) => {
  if (!isVariable) return parseNumber(value, false);
  const text = value as string;
  // The browser works out a sum as it parses it: `calc(100ms * 2)` reads back as `calc(0.2s)`.
  const solve = (sum: string): string => {
    const { style } = document.createElement('i');
    style.transitionDelay = sum;
    return style.transitionDelay.slice('calc('.length, -1);
  };
  const plain = text.includes('(') ? solve(`calc(${text})`) || solve(`calc(${text}*1ms)`) : text;
  const [, number, unit] = /^(.+?)(m?s)?$/.exec(plain.toLowerCase()) ?? [];
  return parseNumber(Number(number) * (unit === 's' ? 1000 : 1), false);
};

export const parseLength: Parser<string> = (value, isVariable) => {
  const length = (isVariable ? !isNaN(value as number) : Number.isFinite(value))
    ? `${value as number}px`
    : (value as string);
  // Inside `calc()`, keywords and lists are refused.
  return length === '0' ? '0px' : CSS.supports('top', `calc(${length})`) ? length : undefined;
};

let lastGoodEasing: unknown;

export const parseEasing: Parser<string> = (value) => {
  try {
    // Elements that start together mostly share their easing, which is then checked once.
    if (value !== lastGoodEasing) new KeyframeEffect(null, null, { easing: value as string });
    return (lastGoodEasing = value) as string;
  } catch {
    return undefined;
  }
};
