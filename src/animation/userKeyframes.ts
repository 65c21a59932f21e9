import type { PlayOptions } from '../core';
import { hasOwn, warnOfValue } from '../utils';
import { checkMargins, checkStyle, checkVariables } from './checks';
import { toKeyframes, TRANSPARENT, type Ends } from './keyframePlayer';
import { detachEffects } from './retarget';
import { expandShorthands, moveIntoFunctions, toCssValue } from './shorthands';
import type { MotionStyle, OwnTransforms, Style } from './shorthands';

/** An element's style when it is hidden: CSS properties in camel case, `x`, `y`, `scaleX` and the like. */
export type HiddenStyle = MotionStyle | Record<`--${string}`, string | number | undefined>;

const SIDES = { height: ['Top', 'Bottom'], width: ['Left', 'Right'] } as const;

/**
 * Turns the keyframe that a user gave into CSS. Anything but an object becomes a fade.
 * @param target What `to` sets. For those properties the keyframe is no offset, but the other end.
 * @param own What `to` has added its shorthands to.
 */
export function userKeyframes(
  options: PlayOptions,
  hidden: HiddenStyle,
  target = {},
  own?: OwnTransforms,
): Keyframe[] {
  const { element } = options;
  if (!isKeyframe(hidden)) return TRANSPARENT;
  const style = expandShorthands(hidden, element.localName, 'transform' in target ? own : {});
  for (const [name, value] of Object.entries(style)) style[name] = toCssValue(name, value);
  const opposite: Ends = {};
  for (const name in target) {
    opposite[name] = [style[name], undefined];
    if (name === 'scale' || name === 'rotate') delete style[name];
  }
  if (('scale' in style || 'rotate' in style) && !('transform' in target))
    keepCentred(element, style);
  const origin = style.transformOrigin;
  // An origin says where a transform is anchored, so it holds from end to end.
  return toKeyframes(options, {
    ...style,
    ...opposite,
    transformOrigin: [origin, origin],
    ...naturalSizes(options, style, target),
  });
}

const isKeyframe = (value: unknown): value is object =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** For development: warns of what would do nothing in the keyframe that a user gave as `prop`. */
export function checkKeyframe({ name, element }: PlayOptions, prop: string, hidden: unknown): void {
  if (!isKeyframe(hidden))
    return warnOfValue(name, [prop, hidden], 'a fade', 'one keyframe, such as {{ opacity: 0 }}');
  checkStyle(name, prop, hidden);
  checkVariables(name, prop, element, Object.keys(hidden));
}

function keepCentred(element: Element, style: Style): void {
  const functions: string[] = [];
  if (hasOwn(element, 'transform')) moveIntoFunctions(style, functions);
  if (functions.length) style.transform = [...functions, style.transform].join(' ');
}

/** A browser cannot glide to `auto` or to `none`, so these get both their ends. */
function naturalSizes(
  { element, name: component, previous }: PlayOptions,
  style: Style,
  target: Style,
): Ends {
  const ends: Ends = {};
  for (const size of ['height', 'width'] as const) {
    const suffix = size === 'height' ? 'Height' : 'Width';
    const name = size in style ? size : `max${suffix}`;
    if (!(name in style) || (name in target && target[name] !== 'auto')) continue;
    const putBack = previous && detachEffects(previous.animations);
    const own = getComputedStyle(element);
    ends[name] = [style[name], own[size]];
    // A flex box would size it, whatever this says.
    const isFlexible = `${own.flexGrow} ${own.flexBasis}` !== '0 auto';
    if (name === size && isFlexible && isAlongFlex(element, size)) ends.flex = ['none', 'none'];
    if (process.env.NODE_ENV !== 'production' && size === 'height')
      checkMargins(element, component);
    if (own.overflowY === 'visible')
      ends[size === 'height' ? 'overflowY' : 'overflowX'] = ['clip', 'clip'];
    if (!parseFloat(`${style[name]}`)) {
      // These would keep it from shutting.
      ends[`min${suffix}`] = [0, 0];
      for (const side of SIDES[size]) {
        for (const edge of [`padding${side}`, `border${side}Width`]) ends[edge] = style[edge] ?? 0;
      }
    }
    putBack?.();
  }
  return ends;
}

const isAlongFlex = ({ parentElement: parent }: Element, size: string): boolean =>
  !!parent && getComputedStyle(parent).flexDirection.startsWith('row') === (size === 'width');
