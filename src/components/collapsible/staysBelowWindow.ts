import { parentBox } from '../../measure/parentBox';
import { oncePerStep, type Job } from '../../paint/batch';
import { MEASURE_PANELS } from '../../paint/steps';
import { windowOf } from '../../shared/environment';
import { outerMargin, px } from '../../size/flow';

/** The panels that set off from rest in the batch under way. */
let starting: Element[] = [];

/**
 * Whether a panel would be below the window even if all that set off with it were shut. Those above
 * the window do move, because their room is what keeps the reader's place.
 */
export function* staysBelowWindow(panel: Element): Job<boolean> {
  starting.push(panel);
  yield MEASURE_PANELS;
  return unseenPanels(undefined).has(panel);
}

const unseenPanels = /* @__PURE__ */ oncePerStep(() => {
  const placed = starting.map((panel) => ({ panel, box: panel.getBoundingClientRect() }));
  starting = [];
  placed.sort((a, b) => a.box.top - b.box.top);

  const unseen = new Set<Element>();
  let roomAbove = 0;
  // Spacing is slow to read, so it is counted only once it could make a difference.
  const uncounted: Element[] = [];
  for (const { panel, box } of placed) {
    const isBelow = (): boolean => box.top - roomAbove > windowOf(panel).innerHeight;
    uncounted.push(panel);
    if (isBelow()) for (const each of uncounted.splice(0)) roomAbove += spacingOf(each);
    if (isBelow()) unseen.add(panel);
    roomAbove += box.height;
  }
  return unseen;
});

/** At least as much as the margins and the gap that come and go with a panel. */
function spacingOf(panel: Element): number {
  const parent = parentBox(panel);
  const gap = px(parent && getComputedStyle(parent).rowGap);
  return gap + outerMargin(panel, 'Top') + outerMargin(panel, 'Bottom');
}
