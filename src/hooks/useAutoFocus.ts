'use client';

import { React, type Falsy } from '../utils';

/**
 * Focuses an element before it is first painted, and again each time that `when` turns true.
 * @param when Whether it should take the focus. `undefined` is false, and no argument is true.
 * @returns A ref for the element, which may mount later than the component.
 */
export function useAutoFocus(
  ...args: [when?: boolean | Falsy]
): (element: HTMLElement | SVGElement | null) => void {
  const when = !args.length || !!args[0];
  return React.useMemo(() => {
    // A ref that is merged inline is set anew on each render, and must not take the focus back.
    const focused = new WeakSet<Element>();
    return (element) => {
      if (!when || !element || focused.has(element)) return;
      focused.add(element);
      element.focus();
      if ((element.getRootNode() as Document).activeElement === element) return;
      // It may be in a dialog or a popover that a later effect of this commit opens.
      void Promise.resolve().then(() => element.focus());
    };
  }, [when]);
}
