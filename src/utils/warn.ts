const warned = new Set<string>();

/** Warns once per message. Guard each call with `NODE_ENV`, so that its text stays out of production. */
export function warn(component: string, message: string): void {
  const text = `afterpaint: ${component}: ${message}`;
  if (!warned.has(text)) console.warn(text);
  warned.add(text);
}

/** A value as its author would have typed it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (value === null || typeof value !== 'object') return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

type Named = { displayName?: string; name?: string };

/** A component as its author would have typed it. */
export function quoteComponent(type: unknown): string {
  const { displayName, name, render } = type as Named & { render?: Named };
  return `<${displayName || name || render?.name || 'Anonymous'}>`;
}

/** For development: a prop or a variable has a bad value, so `fallback` is used. */
export const warnOfValue = (
  component: string,
  [name, value]: [string, unknown],
  fallback: string,
  fix: string,
): void => warn(component, `${name} is ${quote(value)}, so ${fallback} is used. Give it ${fix}.`);

/** For development: warns of a value that is none of the choices. The first of those is the default. */
export function checkChoice(component: string, prop: [string, unknown], choices: string[]): void {
  const list = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  if (!choices.includes(prop[1] as string)) warnOfValue(component, prop, `"${choices[0]}"`, list);
}

/** A prop's number of pixels as people type it, `8`, `"8"` or `"8px"`, or else its default. */
export function checkPixels(component: string, prop: [string, unknown], fallback: number): number {
  const pixels = Number(`${prop[1] ?? fallback}`.trim().replace(/px$/, '') || NaN);
  if (Number.isFinite(pixels)) return pixels;
  if (process.env.NODE_ENV !== 'production')
    warnOfValue(component, prop, 'the default', `a number of pixels, such as ${fallback}`);
  return fallback;
}
