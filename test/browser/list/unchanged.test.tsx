import { AnimatedList } from 'afterpaint';
import { createContext, createRef, memo, useContext, type ElementType } from 'react';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

const list = (row, props = {}) => (
  <AnimatedList {...t.MANUAL} {...props}>
    {[row]}
  </AnimatedList>
);

test('a row that is skipped still follows its context, and leaves with the latest timing', async () => {
  const Word = createContext('');
  const Row = memo(() => <p id="row">{useContext(Word)}</p>);
  const ui = (word, row, props?) => <Word.Provider value={word}>{list(row, props)}</Word.Provider>;
  const { render } = t.mount(ui('one', <Row key="a" />));
  render(ui('two', <Row key="a" />));
  expect(t.byId('row').textContent).toBe('two');
  render(ui('two', null, { duration: t.LONG * 2 }));
  await t.frames();
  expect(t.byId('row').getAnimations()[0].effect.getTiming().duration).toBe(t.LONG * 2);
});

test('a plain component renders, and a custom comparison is asked, as without the list', () => {
  const Plain = vi.fn(() => <p />);
  const compare = vi.fn(() => true);
  const Compared = memo(() => <p />, compare);
  const ui = () => <AnimatedList>{[<Plain key="a" />, <Compared key="b" />]}</AnimatedList>;
  const { render } = t.mount(ui(), { strict: false });
  render(ui());
  expect([Plain.mock.calls.length, compare.mock.calls.length]).toEqual([2, 1]);
});

test('a tag gets each change of its text, props, ref and type', () => {
  const ref = createRef<HTMLElement>();
  const row = (count, props = {}, Tag: ElementType = 'p') => (
    <Tag key="a" id="row" {...props}>
      Row {count}
    </Tag>
  );
  const { render } = t.mount(list(row(1)));
  render(list(row(2)));
  expect(t.byId('row').textContent).toBe('Row 2');
  render(list(row(2, { title: undefined })));
  render(list(row(2, { lang: 'fr' })));
  expect(t.byId('row').lang).toBe('fr');
  render(list(row(2, { lang: 'fr', ref })));
  expect(ref.current).toBe(t.byId('row'));
  render(list(row(2, { lang: 'fr', ref }, 'div')));
  expect(ref.current.localName).toBe('div');
});

test('a controlled field is put back to its value by a render', () => {
  const ui = () => list(<input key="a" id="row" value="kept" readOnly />);
  const { render } = t.mount(ui());
  (t.byId('row') as HTMLInputElement).value = 'changed';
  render(ui());
  expect((t.byId('row') as HTMLInputElement).value).toBe('kept');
});

test('an array that is changed in place is rendered again, as in a div', () => {
  const words = ['one'];
  const rows = [<p key="a" children="A" />];
  const ui = () => (
    <>
      <AnimatedList id="rows" children={rows} />
      {list(<p key="a" id="words" children={words} />)}
    </>
  );
  const { render } = t.mount(ui());
  words.push('two');
  rows.push(<p key="b" children="B" />);
  render(ui());
  expect([t.byId('rows').textContent, t.byId('words').textContent]).toEqual(['AB', 'onetwo']);
});
