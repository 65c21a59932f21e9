import { parentBox } from '../measure/parentBox';
import { oncePerStep, type Job } from '../paint/batch';
import { MEASURE_PANELS } from '../paint/steps';
import { windowOf } from '../shared/environment';
import { outerMargin, px } from '../size/flow';

/** The panels that start from rest in the batch under way. */
const starting: Element[] = [];

/**
 * Whether a panel would be below the window even if all that start with it were shut. Those above
 * the window do move, because their room is what keeps the reader's place.
 */
export function* staysBelowWindow(panel: Element): Job<boolean> {
  starting.push(panel);
  yield MEASURE_PANELS;
  return belowWindow(starting).has(panel);
}

const belowWindow = /* @__PURE__ */ oncePerStep((panels: Element[]) => {
  let roomAbove = 0;
  panels.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
  return new Set(
    panels.splice(0).filter((panel) => {
      const { top, height } = panel.getBoundingClientRect();
      // At least as much as the margins and the gap that come and go with it.
      const gap = px(getComputedStyle(parentBox(panel) ?? panel).rowGap);
      roomAbove += height + gap + outerMargin(panel, 'Top') + outerMargin(panel, 'Bottom');
      return top + height - roomAbove > windowOf(panel).innerHeight;
    }),
  );
});
