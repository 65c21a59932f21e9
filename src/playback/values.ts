/** Turns the text of a prop or a CSS variable into a value. `undefined` means that it is bad. */
export type Parser<T> = (text: string) => T | undefined;

/** A finite number of zero or more. */
export const amountOf = (value: unknown): number | undefined =>
  Number.isFinite(value) && (value as number) >= 0 ? (value as number) : undefined;

export const parseScale: Parser<number> = (text) => amountOf(Number(text.replace(/%$/, 'e-2')));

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
  /^[\d.]/.test(text) ? `cubic-bezier(${text})` : text.replace(/(?<=[a-z])[IO]/g, '-$&');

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
