import { AutoResizeTextarea, Collapsible, Measure, type AutoResizeTextareaProps } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { createRef, forwardRef, useState, type Ref } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import fontUrl from '../../../node_modules/storybook/assets/browser/nunito-sans-regular.woff2?url';
import * as t from '../../support';
import { addIframe } from '../measure/helpers';
import { hasFieldSizing, PATHS, takePath } from './paths';

const ROW = 20;
const EDGES = 14;
const LOOK = `.field { display: block; box-sizing: border-box; width: 300px; padding: 5px;
  border: 2px solid; font: 14px/${ROW}px monospace }`;
const PROSE = 'the quick brown fox jumps over the lazy dog '.repeat(4);

const Field = forwardRef((props: AutoResizeTextareaProps, ref: Ref<HTMLTextAreaElement>) => (
  <AutoResizeTextarea id="field" className="field" {...props} ref={ref} />
));
const field = () => t.byId('field') as HTMLTextAreaElement;
const lines = (count: number) => Array(count).fill('line').join('\n');
const rows = () => (field().offsetHeight - EDGES) / ROW;
const hiddenText = () => field().scrollHeight - field().clientHeight;
/** Firefox reports a textarea's default as `visible`, and yet it scrolls. */
const canScroll = () => getComputedStyle(field()).overflowY !== 'hidden';

/** The distinct values in the next few painted frames: one, if the very first is right. */
async function painted(change: () => unknown, read: () => unknown = rows) {
  const recording = recordFrames(read, { frames: 3 });
  change();
  return t.distinct(await recording);
}

/** What `read` saw in every frame that was painted while the user acted. */
async function during<T>(act: () => Promise<unknown>, read: () => T) {
  const stop = new AbortController();
  const recording = recordFrames(read, { signal: stop.signal, frames: Infinity });
  await act();
  await t.frames(2);
  stop.abort();
  return recording;
}
const spareRows = () => rows() - field().value.split('\n').length;

describe.each(PATHS)('by %s', (path) => {
  beforeEach(({ skip }) => {
    skip(path === 'field-sizing' && !hasFieldSizing, 'This browser has no field-sizing');
    takePath(path);
    t.css(LOOK);
  });

  /** For where the test's stylesheets do not reach. */
  const inlineLook = {
    font: `14px/${ROW}px monospace`,
    padding: 0,
    border: 0,
    fieldSizing: path === 'measurement' ? 'fixed' : 'content',
  } as const;

  describe.each(['border-box', 'content-box'])('with %s', (boxSizing) => {
    test.each([
      [0, {}, 1],
      [4, {}, 4],
      [1, { minRows: 3 }, 3],
      [1, { rows: 3 }, 3],
      [9, { maxRows: 5 }, 5],
      [9, { maxRows: 2.5 }, 2.5],
      [0, { placeholder: lines(2) }, 2],
    ])('%i lines and %j are %d rows in the first frame', async (count, props, expected) => {
      const ui = <Field defaultValue={lines(count)} style={{ boxSizing }} {...props} />;
      expect(await painted(() => t.mount(ui))).toEqual([expected]);
    });
  });

  test.each(['normal', '1.37'])(
    'scrolls only beyond maxRows, at line height %s',
    async (lineHeight) => {
      const ui = (count) => (
        <Field readOnly value={lines(count)} maxRows={7} style={{ lineHeight }} />
      );
      const { render } = t.mount(ui(7));
      await t.frames();
      expect(hiddenText()).toBeLessThanOrEqual(1);
      const scrolls = () => hiddenText() > 10 && canScroll();
      expect(await painted(() => render(ui(8)), scrolls)).toEqual([true]);
    },
  );

  test('a max-height from a class caps it, and the rest scrolls', async () => {
    t.css(`.field { max-height: ${2 * ROW + EDGES}px; height: 500px }`);
    expect(await painted(() => t.mount(<Field defaultValue={lines(5)} />))).toEqual([2]);
    expect(canScroll()).toBe(true);
  });

  function Controlled() {
    const [text, setText] = useState('');
    const [, setHeight] = useState(0);
    return (
      <Field value={text} onChange={(e) => setText(e.target.value)} onHeightChange={setHeight} />
    );
  }

  test.each([
    ['controlled', <Controlled />],
    ['uncontrolled', <Field />],
  ])('%s, it fits in every frame of typing and keeps the caret', async (_, ui) => {
    t.mount(ui);
    await userEvent.click(field());
    const type = () => userEvent.keyboard('ad{ArrowLeft}{Enter}b{Enter}{Enter}{Backspace}c');
    expect(t.distinct(await during(type, () => spareRows() + field().scrollTop))).toEqual([0]);
    expect([field().value, field().selectionStart]).toEqual(['a\nb\ncd', 5]);
  });

  test('does not grow for an edit that its owner refuses', async () => {
    t.mount(<Field value="fixed" onChange={() => {}} />);
    await userEvent.click(field());
    expect(t.distinct(await during(() => userEvent.keyboard('{Enter}'), rows))).toEqual([1]);
  });

  test('follows its props in the next frame', async () => {
    const { render } = t.mount(<Field readOnly value="" />);
    const show = (props) => painted(() => render(<Field readOnly value={lines(4)} {...props} />));
    expect(await show({})).toEqual([4]);
    expect(await show({ maxRows: 2 })).toEqual([2]);
    expect(await show({ minRows: 6 })).toEqual([6]);
    expect(await show({ style: { lineHeight: '40px' } })).toEqual([8]);
    expect(await show({ value: '' })).toEqual([1]);
  });

  test('follows text set on the element, and calls onChange only for typing', async () => {
    const onChange = vi.fn();
    t.mount(<Field onChange={onChange} />);
    await t.frames();
    expect(await painted(() => (field().defaultValue = lines(2)))).toEqual([2]);
    expect(await painted(() => (field().value = lines(5)))).toEqual([5]);
    expect(await painted(() => field().setRangeText('\n', 0, 0))).toEqual([6]);
    expect(await painted(() => (field().value = ''))).toEqual([1]);
    await userEvent.click(field());
    await userEvent.keyboard('a');
    expect(onChange).toHaveBeenCalledTimes(1);
  });

  test('follows a form reset, from script or from a button', async () => {
    t.mount(
      <form>
        <button id="clear" type="reset" children="Reset" />
        <Field defaultValue={lines(2)} />
      </form>,
    );
    await painted(() => (field().value = lines(5)));
    expect(await painted(() => field().form.reset())).toEqual([2]);
    await painted(() => (field().value = lines(5)));
    const click = () => userEvent.click(t.byId('clear'));
    expect(t.distinct(await during(click, spareRows))).toEqual([0]);
    expect(rows()).toBe(2);
  });

  test('rewraps in the frame in which its width changes, inside a measured box', async () => {
    const { container } = t.mount(
      <Measure>
        <Field defaultValue={PROSE} style={{ width: '100%' }} />
      </Measure>,
    );
    const at = (width) => painted(() => (container.style.width = `${width}px`));
    await t.frames(2);
    const wide = await at(600);
    const narrow = await at(200);
    expect([wide.length, narrow.length, hiddenText()]).toEqual([1, 1, 0]);
    expect(narrow[0]).toBeGreaterThan(wide[0] as number);
    expect(await at(600)).toEqual(wide);
  });

  test('with no width of its own, it wraps at cols and does not widen', async () => {
    t.css('.field { width: auto }');
    t.mount(<Field cols={30} />);
    const empty = field().offsetWidth;
    expect(empty).toBeGreaterThan(200);
    const width = () => field().offsetWidth;
    expect(await painted(() => (field().value = PROSE), width)).toEqual([empty]);
    expect([rows() > 4, hiddenText()]).toEqual([true, 0]);
  });

  test.each([62, 65])(
    'with no width of its own, %i letters at maxRows stay steady and in reach',
    async (count) => {
      t.css('.field { width: auto }');
      const read = () => `${rows()} ${field().offsetWidth} ${!hiddenText() || canScroll()}`;
      const ui = () => <Field cols={20} maxRows={3} defaultValue={'a'.repeat(count)} />;
      const { render } = t.mount(null);
      const first = await painted(() => render(ui()), read);
      expect(first).toEqual([`3 ${field().offsetWidth} true`]);
      expect(await painted(() => render(ui()), read)).toEqual(first);
    },
  );

  test('fits in the frame in which it is revealed', async () => {
    const parent = t.mount(<div id="parent" hidden />).container.firstChild as HTMLElement;
    t.mount(<Field defaultValue={lines(9)} maxRows={4} />, { parent });
    await t.frames(2);
    expect(await painted(() => (parent.hidden = false))).toEqual([4]);
  });

  test.for([
    ['is loading as it mounts', true, 'U+0-7F'],
    ['is loading as it mounts, and has only some letters', true, 'U+6C'],
    ['is added later', false, 'U+0-7F'],
  ] as const)(
    'fits in the frame in which a font arrives that %s',
    async ([name, isEarly, unicodeRange], { skip }) => {
      skip(
        !isEarly && path === 'measurement',
        'no event tells of a font that is added already loaded',
      );
      const url = `${fontUrl}?${encodeURIComponent(path + name)}`;
      const font = new FontFace('Late', `url(${url})`, { unicodeRange });
      t.onCleanUp(() => document.fonts.delete(font));
      if (isEarly) document.fonts.add(font);
      t.mount(<Field defaultValue={'l'.repeat(100)} style={{ fontFamily: 'Late, monospace' }} />);
      let hasArrived = false;
      const arrive = async () => {
        if (!isEarly) {
          await t.frames(2);
          document.fonts.add(await font.load());
        }
        // `status` can change a frame before the browser tells script of it.
        await font.loaded;
        hasArrived = true;
      };
      const seen = await during(arrive, () => hasArrived && rows());
      // In the fallback font, the text takes three rows.
      expect(t.distinct(seen.filter(Boolean))).toEqual([2]);
    },
  );

  test('rewraps when its own growth brings a scrollbar that narrows it', async ({ skip }) => {
    t.mount(
      <div id="scroller" style={{ width: 300, height: 60, overflow: 'auto' }}>
        <Field style={{ width: '100%' }} />
      </div>,
    );
    t.css('#scroller::-webkit-scrollbar { width: 100px }');
    await t.frames(2);
    const seen = await painted(() => (field().value = PROSE), hiddenText);
    skip(field().offsetWidth === 300, 'This browser has no scrollbars that take room');
    expect(seen).toEqual([0]);
  });

  test('with wrap="off", long lines scroll sideways and hide no row', async () => {
    const ui = <Field wrap="off" defaultValue={`${PROSE}\n${PROSE}`} />;
    const read = () => `${field().clientHeight} ${hiddenText()}`;
    expect(await painted(() => t.mount(ui), read)).toEqual([`${2 * ROW + 10} 0`]);
  });

  test('a Collapsible around it opens to the fitted height, with no step at the end', async () => {
    const ui = (open) => (
      <Collapsible id="panel" open={open} {...t.MANUAL}>
        <Field defaultValue={lines(5)} minRows={6} />
      </Collapsible>
    );
    t.mount(ui(false)).render(ui(true));
    await t.untilPhase('panel', 'entering');
    t.seek(0.999);
    await t.frames();
    expect(t.rectOf('panel').height).toBeCloseTo(6 * ROW + EDGES, 0);
  });

  test('fits inside an iframe', async () => {
    const { body } = await addIframe();
    const ref = createRef<HTMLTextAreaElement>();
    t.mount(<AutoResizeTextarea ref={ref} style={inlineLook} />, {
      parent: body,
    });
    const height = () => ref.current.offsetHeight;
    expect(await painted(() => (ref.current.value = lines(3)), height)).toEqual([3 * ROW]);
  });

  test('typing at the end of a long page moves neither the page nor the text', async () => {
    t.mount(<Field defaultValue={lines(200)} maxRows={100} />);
    await t.frames();
    field().focus();
    field().setSelectionRange(field().value.length, field().value.length);
    field().scrollTop = 1e5;
    scrollTo(0, 1e5);
    await t.frames(2);
    const read = () => `${scrollY} ${field().scrollTop}`;
    const before = read();
    expect(Math.min(scrollY, field().scrollTop)).toBeGreaterThan(1000);
    expect(t.distinct(await during(() => userEvent.keyboard('abc'), read))).toEqual([before]);
  });

  test('onHeightChange gets each height once, before it is painted', async () => {
    const heights: number[] = [];
    const ui = <Field minRows={2} maxRows={4} onHeightChange={(height) => heights.push(height)} />;
    const lag = () => field().offsetHeight - heights.at(-1);
    expect(await painted(() => t.mount(ui), lag)).toEqual([0]);
    for (const count of [2, 3, 4, 9, 1]) {
      expect(await painted(() => (field().value = lines(count)), lag)).toEqual([0]);
    }
    expect(heights).toEqual([2, 3, 4, 2].map((count) => count * ROW + EDGES));
  });

  test('a scaled ancestor changes nothing', async () => {
    const ui = <div style={{ scale: 0.5 }} children={<Field defaultValue={lines(3)} />} />;
    expect(await painted(() => t.mount(ui))).toEqual([3]);
  });

  test('fits inside a shadow root, and follows a reset there', async () => {
    const parent = t.mount(null).container.attachShadow({ mode: 'open' });
    const ref = createRef<HTMLTextAreaElement>();
    const wrapper = parent.appendChild(document.createElement('div'));
    t.mount(<form children={<AutoResizeTextarea ref={ref} style={inlineLook} />} />, {
      parent: wrapper,
    });
    const height = () => ref.current.offsetHeight;
    expect(await painted(() => (ref.current.value = lines(3)), height)).toEqual([60]);
    expect(await painted(() => ref.current.form.reset(), height)).toEqual([20]);
  });

  test.each([
    ['empty', '', 3],
    ['filled', lines(5), 5],
  ])('%s, it hydrates with no warning and keeps its text', async (_, text, expected) => {
    const { hydrate } = t.serve(<Field minRows={3} defaultValue={text} />);
    const served = rows();
    expect(served).toBe(path === 'field-sizing' ? expected : 3);
    const seen = await during(hydrate, rows);
    expect(t.distinct([served, ...seen])).toEqual(t.distinct([served, expected]));
    expect(field().value).toBe(text);
  });

  test('does nothing at rest, and leaves nothing after unmounting', async () => {
    const activity = t.watchActivity();
    const { childElementCount } = document.documentElement;
    const { unmount } = t.mount(<Field defaultValue={lines(3)} />);
    await t.frames(3);
    const { calls } = activity;
    await t.frames(3);
    expect([activity.calls, document.querySelectorAll('textarea').length]).toEqual([calls, 1]);
    const element = field();
    element.value = 'gone before it is measured';
    unmount();
    await t.frames();
    expect([activity.live(), document.querySelector('textarea')]).toEqual([[], null]);
    expect(document.documentElement.childElementCount).toBe(childElementCount);
    expect(Object.hasOwn(element, 'setRangeText')).toBe(false);
  });
});

test('ref, className, style, handlers and other props reach the element', async () => {
  const ref = createRef();
  const onInput = vi.fn();
  t.mount(<Field ref={ref} name="note" style={{ resize: 'vertical' }} onInput={onInput} />);
  await userEvent.click(field());
  await userEvent.keyboard('a');
  expect(ref.current).toBe(field());
  expect([field().className, field().name, field().style.resize]).toEqual([
    'field ap-auto-resize-textarea',
    'note',
    'vertical',
  ]);
  expect(onInput).toHaveBeenCalledTimes(1);
});

test.each([
  [{ minRows: -2 }, 'minRows is -2', 3],
  [{ minRows: Infinity }, 'minRows is Infinity', 3],
  [{ maxRows: 0 }, 'maxRows is 0', 3],
  [{ maxRows: 'many' }, 'maxRows is "many"', 3],
  [{ minRows: 4, maxRows: 2 }, 'maxRows is 2, below minRows', 4],
])('bad rows warn once and leave the text visible: %o', async (props, message, expected) => {
  t.css(LOOK);
  const ui = () => <Field defaultValue={lines(3)} {...props} />;
  expect(await painted(() => t.mount(ui()).render(ui()))).toEqual([expected]);
  expect(t.takeMessages()).toEqual([expect.stringContaining(`AutoResizeTextarea: ${message}`)]);
});
