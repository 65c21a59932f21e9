import { together } from '../../paint/together';
import { persistAnimations } from '../../playback/persist';
import { scrollersAround } from '../../scrollport/around';
import { readPositions, restorePositions } from '../../scrollport/keepScroll';
import { isPage, rangeOf } from '../../scrollport/scroller';
import { addTo } from '../../shared/addTo';
import { overrideStyle } from '../../shared/overrideStyle';
import { undoAll, type Undo } from '../../shared/undo';
import { columnTweens, readColumns } from '../../size/columns';
import { isInFlow } from '../../size/flow';
import { spacingWithout, steadySpacing, type SpacingChange } from '../../size/spacing';
import { addOffset, previewEnd, steady, type End, type Tween } from '../../size/tween';
import { correct } from './corrections';
import {
  containerOf,
  readPlaces,
  describeContainer,
  type Places,
  type PanelContainer,
} from './landmarks';

// `geometry.ts` works out a panel's two ends by rule. Here they are laid out beside the real thing:
// the page with the panel at rest, and the page without it. What differs is corrected.

export interface Probed {
  panel: HTMLElement;
  isOpening: boolean;
  /** When shut, it stays in the DOM. */
  staysHidden: boolean;
  /** From shut to open, by rule. */
  tweens: Tween[];
  /** Filled in by the probe. */
  corrections: Tween[];
}

/** More panels than this are not worth four layouts, and go by rule alone. */
const MOST = 100;

/** For the jobs of panels that have been measured, and have not started. */
export const probe = /* @__PURE__ */ together((all: Probed[]) => {
  if (all.length > MOST) return;
  const outermost = all.filter(
    ({ panel }) =>
      isInFlow(getComputedStyle(panel)) &&
      !all.some((other) => other.panel !== panel && other.panel.contains(panel)),
  );
  const scroll = readPositions(outermost.flatMap(({ panel }) => scrollersAround(panel)));
  // The page without those that open is the start, and the page without the others is the end.
  for (const opens of [true, false]) {
    probeGroup(
      new Map(
        outermost.filter((each) => each.isOpening === opens).map((each) => [each.panel, each]),
      ),
    );
  }
  restorePositions(scroll);
  for (const { element } of all.flatMap((each) => each.corrections)) persistAnimations(element);
});

/** The real page at one end. */
interface MeasuredEnd {
  places: Places;
  /** A pose that is still wrong must not be measured beside a scrollbar of its own making. */
  scrollbars: Tween[];
}

const scrollbarOf = (scroller: Element): Tween | [] =>
  !isPage(scroller) && getComputedStyle(scroller).overflowY === 'auto'
    ? steady(scroller, { overflowY: rangeOf(scroller).y ? 'scroll' : 'hidden' })
    : [];

function probeGroup(group: Map<Element, Probed>): void {
  const panels = [...group.keys()];
  const containers = containersOf(panels);
  // A site's corrections play along with its last panel.
  const ownerOf = (around: PanelContainer): Probed =>
    group.get(around.panels.at(-1) as Element) as Probed;
  const spacing = spacingWithout(
    panels,
    containers.flatMap(({ siblings }) => siblings.map(({ element }) => element)),
    (panel) => !!group.get(panel)?.staysHidden,
  );
  const scrollers = new Set(panels.flatMap(scrollersAround));
  const look = (): MeasuredEnd => ({
    places: readPlaces(containers),
    scrollbars: [...scrollers].flatMap(scrollbarOf),
  });
  const atRest = look();

  const putBack = undoAll([takeOut(panels), previewEnd(steadySpacing(spacing), 0)]);
  const without = look();
  const columns = containers.map(({ container }) => readColumns(container));
  putBack();

  containers.forEach((around, index) =>
    ownerOf(around).corrections.push(
      ...around.siblings.flatMap(({ element }) => spacingTweens(element, spacing.get(element))),
      ...columnTweens(around.container, columns[index], around.panels),
    ),
  );
  [without, atRest].forEach(({ places, scrollbars }, end) => {
    const tweens = [...group.values()].flatMap((each) => [...each.tweens, ...each.corrections]);
    const undos = [previewEnd([...tweens, ...scrollbars], end as End)];
    for (const around of containers)
      ownerOf(around).corrections.push(...correct(around, places, end as End, undos));
    undoAll(undos)();
  });
}

/** In the order of the document, so that each is corrected after those that displace it. */
function containersOf(panels: Element[]): PanelContainer[] {
  const byContainer = new Map<Element | undefined, Element[]>();
  panels.sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  for (const panel of panels) addTo(byContainer, containerOf(panel), panel);
  const moving = new Set(panels);
  return [...byContainer].flatMap(([container, own]) =>
    container ? describeContainer(container, own, moving) : [],
  );
}

/** `display: none` would restart its CSS animations, but a table keeps room for a positioned row. */
export function takeOut(panels: Element[]): Undo {
  const isRow = (panel: Element): boolean => panel.matches('tr');
  const outOfFlow = panels.flatMap((panel) => {
    const { width, height } = getComputedStyle(panel);
    return isRow(panel) ? [] : steady(panel, { position: 'fixed', width, height });
  });
  const rows = panels.filter(isRow).map((row) => overrideStyle(row, { display: 'none' }));
  return undoAll([previewEnd(outOfFlow, 0), ...rows]);
}

/** A border cannot be thinner than a pixel, so it stays, and a margin gives back its room. */
function spacingTweens(element: Element, change: SpacingChange = {}): Tween[] {
  return Object.entries(change).flatMap(([key, [now, then]]): Tween | [] => {
    if (/Style/.test(key) || [now, then].includes('auto')) return [];
    return /padding/.test(key)
      ? { element, ends: [{ [key]: then }, { [key]: now }] }
      : addOffset(element, key.replace(/border(.+)Width/, 'margin$1'), `calc(${then} - ${now})`);
  });
}
