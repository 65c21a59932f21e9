import type { CSSProperties } from 'react';

/** Pixels, or any CSS length or percentage. */
type Length = number | string | undefined;
/** Degrees, or any CSS angle. */
type Angle = number | string | undefined;

/** CSS properties in camel case, and short names for transforms. */
export interface MotionStyle extends Omit<CSSProperties, 'x' | 'y' | 'rotate' | 'd'> {
  /** Moves it to the right. */
  x?: Length;
  /** Moves it down. */
  y?: Length;
  /** Moves it towards the reader. */
  z?: Length;
  /** Stretches it across, where 1 is its own width. */
  scaleX?: number | string | undefined;
  /** Stretches it down, where 1 is its own height. */
  scaleY?: number | string | undefined;
  /** Turns it clockwise. */
  rotate?: Angle;
  /** Turns it about the horizontal axis. */
  rotateX?: Angle;
  /** Turns it about the vertical axis. */
  rotateY?: Angle;
  /** The same as `rotate`. */
  rotateZ?: Angle;
  /** The data of an SVG path. It glides between paths with the same commands, but not in Safari. */
  d?: string | undefined;
  /** Slants it across. */
  skewX?: Angle;
  /** Slants it down. */
  skewY?: Angle;
}

export type Style = Record<string, string | number>;

/** The transforms that an element has before a keyframe is laid over its style. */
export interface OwnTransforms {
  translate?: string | number | undefined;
  transform?: string | undefined;
}

const isBare = (value: unknown): boolean => value !== '' && !isNaN(value as number);

const withUnit = (value: string | number, unit: string): string =>
  isBare(value) ? `${value}${unit}` : `${value}`;

/**
 * The same style with CSS properties only, and none that is unset. It needs no browser.
 * @param tag On the shapes that have an `x` and a `y` of their own, those keep their meaning.
 * @param own What the shorthands are to add to, where they would otherwise take its place.
 */
export function expandShorthands(given: object, tag?: unknown, own: OwnTransforms = {}): Style {
  const style: Style = {};
  const offsets: Style = {};
  const functions: string[] = [];
  const hasPlace = /^(rect|image|foreignObject)$/.test(tag as string);

  for (const [key, value] of Object.entries(given) as [string, string | number][]) {
    const isUnset =
      typeof value === 'number' ? !Number.isFinite(value) : !value || typeof value !== 'string';
    // These are not styles, and `animate()` throws on bad ones.
    if (isUnset || /^(easing|offset|composite)$/.test(key)) continue;
    const name = key.startsWith('--')
      ? key
      : key.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());
    if (/^[xyz]$/.test(name) && !hasPlace) offsets[name] = withUnit(value, 'px');
    else if (/^scale[XY]$/.test(name)) functions.push(`${name}(${value})`);
    else if (/^(rotate|skew)[XYZ]$/.test(name))
      functions.push(`${name}(${withUnit(value, 'deg')})`);
    else if (name === 'rotate') style[name] = withUnit(value, 'deg');
    // The attribute takes bare path data, and the property a function of it.
    else if (name === 'd')
      style[name] = `${value}`.replace(/\s+/g, ' ').replace(/^ ?m.*/i, 'path("$&")');
    // React 18 would give it pixels.
    else if (name === 'scale') style[name] = `${value}`;
    // React gives a unit only to a real number.
    else style[name] = isBare(value) ? Number(value) : value;
  }

  const { x = '0px', y = '0px', z } = offsets;
  const way = z ? [x, y, z] : [x, y];
  if (Object.keys(offsets).length) {
    if (style.translate ?? own.translate) functions.push(`translate${z ? '3d' : ''}(${way})`);
    else style.translate = way.join(' ');
  }
  if (own.transform && !style.transform) {
    moveIntoFunctions(style, functions);
    if (functions.length) style.transform = own.transform;
  }
  // In one order, translation first, so that two styles list them alike and glide one by one.
  if (functions.length)
    style.transform = [style.transform ?? [], functions.sort().reverse()].flat().join(' ');
  return style;
}

/** `scale` and `rotate` would also scale or turn a centring `transform`, so they go after that. */
export function moveIntoFunctions(style: Style, functions: string[]): void {
  for (const name of ['rotate', 'scale']) {
    const value = `${style[name]}`.replace(/([\d%]) +(?=[\d.])/, '$1,');
    // The function `rotate()` takes no axis.
    if (!(name in style) || /^[xyz] |^none|,.* /.test(value)) continue;
    functions.push(`${name}(${value})`);
    delete style[name];
  }
}

/** A bare number is pixels, unless the property takes it as it is. */
export const toCssValue = (name: string, value: string | number): string =>
  withUnit(value, isBare(value) && CSS.supports(dashed(name), '1') ? '' : 'px');

export const dashed = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** A list of functions, none of which changes anything. */
const IDENTITY =
  /^((translate|rotate|skew|blur)\w*\((0[a-z%]*,? ?)+\) ?|scale\w*\(((1|100%),? ?)+\) ?)+$/;

/** Even at identity, a transform or a filter is the containing block of what is fixed inside it. */
export function withoutIdentities(style: Style): Style {
  for (const [name, value] of Object.entries(style)) {
    if (IDENTITY.test(`${value}`) || IDENTITY.test(`${name}(${value})`)) style[name] = 'none';
  }
  return style;
}
