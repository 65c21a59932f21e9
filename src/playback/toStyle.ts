import { quote, warn } from '../shared/warn';
import type { HiddenStyle } from './keyframePlayer';

/** Anything but an object becomes a fade. */
export function toStyle(component: string, prop: string, hidden: HiddenStyle): HiddenStyle {
  if (process.env.NODE_ENV !== 'production') check(component, prop, hidden);
  if (!isKeyframe(hidden)) return { opacity: 0 };
  // These are not styles, and `animate()` throws on bad ones.
  const { easing, offset, composite, ...style } = hidden as Keyframe;
  return style;
}

const isKeyframe = (value: unknown): boolean =>
  !!value && typeof value === 'object' && !Array.isArray(value);

function check(component: string, prop: string, hidden: HiddenStyle): void {
  if (!isKeyframe(hidden)) {
    const fix = 'Give it one keyframe, such as {{ opacity: 0 }}.';
    return warn(component, `${prop} is ${quote(hidden)}, so a fade is used. ${fix}`);
  }
  for (const [key, value] of Object.entries(hidden)) {
    const property = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (value !== undefined && !CSS.supports(property, String(value))) {
      const fix = 'Give it a CSS property and a value with its unit, such as translate: "0 8px".';
      warn(component, `${prop}.${key} is ${quote(value)}, which the browser ignores. ${fix}`);
    }
  }
}
