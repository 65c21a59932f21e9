import { addTo } from '../shared/addTo';
import { fromRootAnimations } from './rootAnimations';

const animationsBeside = /* @__PURE__ */ fromRootAnimations((all) => {
  const byTarget = new Map<Element | null, Animation[]>();
  for (const each of all) addTo(byTarget, (each.effect as KeyframeEffect).target, each);
  return byTarget;
});

/**
 * Call in a read, before playing on an element. A browser removes a finished animation that fills
 * forwards once a later one covers its properties, and the app's own must outlast the kit's.
 */
export function persistAnimations(element: Element): void {
  for (const animation of animationsBeside(element).get(element) ?? []) animation.persist();
}
