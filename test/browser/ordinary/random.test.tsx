import { AnimatedList, Collapsible } from 'afterpaint';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { Block } from '../collapsible/panel';
import {
  Below,
  CLASSIC,
  expectSmooth,
  Item,
  marks,
  PREFLIGHT,
  SPACINGS,
  UTILITIES,
} from './promises';

const { VITE_LAYOUT_RUNS = 15, VITE_LAYOUT_SEED = 11 } = (
  import.meta as unknown as { env: Record<string, string> }
).env;

const CONTAINERS = {
  block: '',
  column: 'display: flex; flex-direction: column',
  wrap: 'display: flex; flex-wrap: wrap; & > * { width: 120px }',
  grid: 'display: grid',
  columns: 'display: grid; grid-template-columns: repeat(2, 1fr)',
  table: 'width: 100%',
};

const layouts = fc.record({
  container: fc.constantFrom(...Object.keys(CONTAINERS)),
  spacing: fc.constantFrom('', '', '', ...SPACINGS),
  gap: fc.constantFrom(0, 12),
  box: fc.constantFrom('', 'padding: 8px', 'border-width: 1px', 'margin-block: 10px'),
  item: fc.constantFrom(
    '',
    'padding: 6px',
    'border-width: 2px',
    'margin-block: 8px',
    'margin-top: -4px',
  ),
  content: fc.constantFrom('', 'margin-block: 14px'),
  scroller: fc.constantFrom(
    '',
    'overflow: auto',
    'overflow: auto; max-height: 200px',
    'overflow: hidden',
  ),
  direction: fc.constantFrom('ltr', 'rtl'),
  heights: fc.array(fc.constantFrom(20, 33, 60), { minLength: 1, maxLength: 4 }),
  index: fc.nat(4),
});

function page({ container, spacing, heights, index }, subject: 'panel' | 'row', on: boolean) {
  const isTable = container === 'table';
  const inRow = (key, content) =>
    isTable ? (
      <tr key={key} children={<td children={content} />} />
    ) : (
      <div key={key} children={content} />
    );
  const others = heights.map((height, key) =>
    inRow(key, <div id={`item${key}`} className="mark content" style={{ height, width: 20 }} />),
  );
  const content = <Block className="content" height={70} />;
  const own =
    subject === 'row' ? (
      on && inRow('own', content)
    ) : (
      <Collapsible
        key="own"
        as={isTable ? 'tr' : 'div'}
        open={on}
        {...t.MANUAL}
        children={isTable ? <td children={content} /> : content}
      />
    );

  const Tag = isTable ? 'tbody' : 'div';
  const props = { id: 'rows', className: spacing, children: others.toSpliced(index, 0, own) };
  const rows =
    subject === 'row' ? <AnimatedList as={Tag} {...t.MANUAL} {...props} /> : <Tag {...props} />;
  return (
    <>
      <div id="scroller">
        <Item id="above" />
        {isTable ? <table id="table" children={rows} /> : rows}
        <Item id="after" height={10} />
      </div>
      <Below />
    </>
  );
}

const stylesOf = ({ container, gap, box, item, content, scroller, direction }) => `
  #scroller { width: 300px; direction: ${direction}; ${scroller} }
  :where(#rows > *) { ${item} }
  ${container === 'table' ? '#table' : '#rows'} { gap: ${gap}px; border-spacing: ${gap}px; ${box}; ${CONTAINERS[container]} }
  .content { ${content} }`;

/** Rows that a scroller hides are not animated. */
function marksInView() {
  const all = marks();
  const isSeen = (id) => id === 'below' || all[`${id} y`] < t.rectOf('scroller').bottom;
  return Object.fromEntries(Object.entries(all).filter(([name]) => isSeen(name.split(' ')[0])));
}

/** Here the page without the element cannot be known beforehand, so a row may glide twice and a panel may step. */
const isRare = ({ container, spacing, item, content }) =>
  /wrap|columns/.test(container) ||
  spacing === 'pairs' ||
  /-4px/.test(item) ||
  (!!spacing && !!content);

const SUBJECTS = ['panel', 'row'] as const;

async function expectPromisesKept(layout, subject: 'panel' | 'row') {
  t.css(CLASSIC + PREFLIGHT + stylesOf(layout) + UTILITIES);
  try {
    const { render } = t.mount(page(layout, subject, false));
    await t.frames(2);
    for (const on of [true, false]) {
      await expectSmooth(
        () => render(page(layout, subject, on)),
        marksInView,
        isRare(layout) && subject === 'panel' ? Infinity : undefined,
        isRare(layout) ? 2 : 1,
      );
      expect([scrollY, t.byId('scroller').scrollTop]).toEqual([0, 0]);
    }
  } finally {
    t.cleanUp();
  }
}

test.for(SUBJECTS)(
  'in random layouts, a %s comes and goes with no step, no stray scrollbar and no scroll',
  { timeout: Number(VITE_LAYOUT_RUNS) * 4000 },
  (subject) =>
    fc.assert(
      fc.asyncProperty(layouts, (layout) => expectPromisesKept(layout, subject)),
      { seed: Number(VITE_LAYOUT_SEED), numRuns: Number(VITE_LAYOUT_RUNS), endOnFailure: true },
    ),
);

const PLAIN = {
  container: 'block',
  spacing: '',
  gap: 0,
  box: '',
  item: '',
  content: '',
  scroller: '',
  direction: 'ltr',
  heights: [20, 33],
  index: 0,
};

// What longer runs have found.
test.for([
  [
    'a border keeps in a margin that reached out',
    { spacing: 'divide-y-3', box: 'border-width: 1px', content: 'margin-block: 14px' },
  ],
  [
    'a scrollbar comes and goes while measuring',
    { spacing: 'space-y-4', scroller: 'overflow: auto', heights: [33, 60] },
  ],
  [
    'negative margins reach out',
    { item: 'margin-top: -4px', content: 'margin-block: 14px', index: 2 },
  ],
  [
    'a table gets a scrollbar',
    {
      container: 'table',
      gap: 12,
      scroller: 'overflow: auto; max-height: 200px',
      heights: [60],
      index: 1,
    },
  ],
  [
    'a padding keeps in a margin',
    { spacing: 'flush', content: 'margin-block: 14px', heights: [20] },
  ],
  [
    'a row glides inside its list',
    {
      spacing: 'divide-y-4',
      item: 'margin-block: 8px',
      content: 'margin-block: 14px',
      heights: [60],
      index: 1,
    },
  ],
  [
    'a grid all but fills its scroller',
    {
      container: 'columns',
      spacing: 'space-y-4',
      gap: 12,
      item: 'padding: 6px',
      scroller: 'overflow: auto; max-height: 200px',
      direction: 'rtl',
      heights: [33, 20, 33],
      index: 1,
    },
  ],
  [
    'a grid gets a scrollbar',
    {
      container: 'columns',
      gap: 12,
      item: 'margin-block: 8px',
      content: 'margin-block: 14px',
      scroller: 'overflow: auto; max-height: 200px',
      direction: 'rtl',
      heights: [33, 60],
    },
  ],
] as const)('also where %s', async ([, layout]) => {
  for (const subject of SUBJECTS) await expectPromisesKept({ ...PLAIN, ...layout }, subject);
});
