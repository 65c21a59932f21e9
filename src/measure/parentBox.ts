/** The nearest ancestor that has a box. */
export function parentBox(element: Element): Element | undefined {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent && getComputedStyle(parent).display === 'contents' ? parentBox(parent) : parent;
}
