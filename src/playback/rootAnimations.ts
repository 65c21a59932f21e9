import { oncePerStep } from '../paint/batch';

/**
 * Makes a reading of all the animations in an element's document or shadow root, which the jobs of
 * a step share. `getAnimations()` on each element would take quadratic time.
 */
export function fromRootAnimations<T>(read: (all: Animation[]) => T): (element: Element) => T {
  const readRoot = oncePerStep((root: Node) => read((root as Document).getAnimations?.() ?? []));
  return (element) => readRoot(element.getRootNode());
}
