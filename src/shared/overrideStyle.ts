import type { Undo } from './undo';

/** Sets inline styles that win over any stylesheet. Returns what brings the user's own back. */
export function overrideStyle(element: Element, values: Record<string, string>): Undo {
  const { style } = element as HTMLElement;
  const textBefore = style.cssText;
  const before = Object.keys(values).map(
    (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  );
  for (const [name, value] of Object.entries(values)) style.setProperty(name, value, 'important');
  const textAfter = style.cssText;

  return () => {
    // Only the whole text brings back a shorthand that holds a `var()`.
    if (style.cssText === textAfter) style.cssText = textBefore;
    else {
      // What the app has set in the meantime is newer than what was saved.
      const untouched = before.filter(([name]) => style.getPropertyPriority(name));
      for (const [name, value, priority] of untouched) style.setProperty(name, value, priority);
    }
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}
