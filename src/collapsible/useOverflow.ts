'use client';
import { cancelling, hold } from '../animation';
import { enqueue, inStep, READ, together } from '../core';
import { maxSizeOf, onResize, readStaged, scrollersAround, type Axis } from '../layout';
import { canPaint, onMutation, React, undoAll, useIsomorphicLayoutEffect, warn } from '../utils';
import { isMoving } from './surroundings';

/** The axis and the `collapsedSize` of each panel. */
export const limits = /* @__PURE__ */ new WeakMap<Element, [Axis, string | undefined]>();

/** The sizes that panels would have under a limit, or else each under its own. */
export function sizesUnder(panels: HTMLElement[], limit?: string): number[] {
  const limitOne = (panel: Element): Animation => {
    const [axis, own = 'none'] = limits.get(panel)!;
    return hold(panel, { [maxSizeOf(axis)]: limit ?? own, [axis.minSize]: 0 });
  };
  return readStaged(
    panels.flatMap(scrollersAround),
    () => cancelling(panels.map(limitOne)),
    () => panels.map((panel) => panel[limits.get(panel)![0].offsetSize]),
  );
}

/** All the panels of a batch take two layouts. */
const measure = /* @__PURE__ */ together((all: [HTMLElement, (overflows: boolean) => void][]) => {
  const panels = all.map(([panel]) => panel);
  const [shut, open] = [sizesUnder(panels), sizesUnder(panels, 'none')];
  all.forEach(([, report], index) => report(open[index]! - shut[index]! > 1));
});

/**
 * Whether a `Collapsible` has more content than its `collapsedSize` shows, be it open or shut. It is
 * right in the first painted frame, and follows the content and the width.
 * @returns A ref for the panel, and the answer: `undefined` on the server and while hydrating.
 */
export function useOverflow(): [
  ref: (panel: HTMLElement | null) => void,
  overflows: boolean | undefined,
] {
  const [overflows, setOverflows] = React.useState<boolean>();
  const [panel, setPanel] = React.useState<HTMLElement | null>(null);
  useIsomorphicLayoutEffect(() => {
    if (!panel || !canPaint()) return undefined;
    if (process.env.NODE_ENV !== 'production' && !limits.has(panel))
      warn(
        'useOverflow',
        'its ref is not on a panel, so it measures nothing. Give it to a Collapsible with a collapsedSize.',
      );
    const check = (): unknown =>
      limits.has(panel) && !isMoving(panel) && measure([panel, setOverflows]);
    const queue = (): void => enqueue(inStep(READ, check));
    return undoAll([onResize(panel, queue), onMutation(panel, queue)]);
  }, [panel]);
  return [setPanel, overflows];
}
