const FRAMES_APART_MS = 50;

/** For each element: its latest styles, for as long as they have come frame after frame. */
const runs = /* @__PURE__ */ new WeakMap<Element, { at: number; styles: (string | null)[] }>();

/** Call when an element's `style` has changed. Three new values in a row are a script's animation. */
export function isAnimatedByApp(element: Element): boolean {
  const at = Number(element.ownerDocument.timeline?.currentTime);
  const last = runs.get(element);
  const earlier = last && at - last.at < FRAMES_APART_MS ? last.styles : [];
  const styles = [...earlier.slice(-2), element.getAttribute('style')];
  runs.set(element, { at, styles });
  return new Set(styles).size > 2;
}
