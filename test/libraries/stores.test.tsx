import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import { flushSync } from 'react-dom';
import { Provider } from 'react-redux';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../support';
import { allByText, byText, halfway, seenOpacity, topOf } from './helpers';
import { Guests } from './samples/Guests';
import { ReduxTodos } from './samples/ReduxTodos';
import { useTodos, ZustandTodos } from './samples/ZustandTodos';

const STORES = {
  zustand: () => ({
    ui: <ZustandTodos />,
    set: (titles) =>
      useTodos.setState(Object.fromEntries(titles.map((title) => [title, { title }])), true),
  }),
  'Redux Toolkit'() {
    const adapter = createEntityAdapter();
    const { reducer, actions } = createSlice({
      name: 'todos',
      initialState: adapter.getInitialState(),
      reducers: { set: adapter.setAll },
    });
    const store = configureStore({ reducer: { todos: reducer } });
    return {
      ui: (
        <Provider store={store}>
          <ReduxTodos />
        </Provider>
      ),
      set: (titles) => store.dispatch(actions.set(titles.map((title) => ({ id: title, title })))),
    };
  },
};

test.for(Object.keys(STORES))(
  'a row whose data is deleted from %s leaves as last seen',
  async (name) => {
    const { ui, set } = STORES[name]();
    set(['Milk', 'Eggs', 'Tea']);
    const { container } = t.mount(ui);
    const [row, top] = [byText('Eggs'), topOf('Eggs')];
    set(['Milk', 'Tea']);
    await halfway();
    expect([seenOpacity(row), topOf('Eggs')]).toEqual([0.5, top]);

    // The store changes again, and then the row is put back.
    flushSync(() => set(['Tea']));
    await t.frames(2);
    set(['Eggs', 'Tea']);
    await t.playToTheEnd();
    expect([container.textContent, row.isConnected]).toEqual(['EggsTea', false]);
  },
);

const liveFields = () =>
  [...document.querySelectorAll('input')].filter((field) => !field.closest('[inert]'));

test('react-hook-form validates the row that stays, and submits nothing of one that leaves', async () => {
  const onSave = vi.fn();
  t.mount(<Guests onSave={onSave} />);
  allByText('Remove')[0].click();
  await halfway();
  expect([...document.querySelectorAll('input')].map(({ value }) => value)).toEqual([
    'Ada',
    'Grace',
  ]);

  await userEvent.clear(liveFields()[0]);
  byText('Save').click();
  await t.until(() => byText('Enter a name'));
  expect(onSave).not.toHaveBeenCalled();
  expect(document.activeElement).toBe(liveFields()[0]);

  await userEvent.fill(liveFields()[0], 'Lin');
  byText('Save').click();
  await t.until(() => onSave.mock.calls.length);
  expect(onSave.mock.calls[0][0]).toEqual({ guests: [{ name: 'Lin' }] });
});

test('an error of react-hook-form shuts with its text, and the form does not jump', async () => {
  t.mount(<Guests onSave={() => {}} />);
  const atRest = topOf('Save');
  await userEvent.clear(liveFields()[0]);
  byText('Save').click();
  await t.until(() => byText('Enter a name'));
  await t.playToTheEnd();
  const withError = topOf('Save');

  await userEvent.fill(liveFields()[0], 'Ada');
  await t.until(() => byText('Enter a name').dataset.phase === 'exiting');
  expect(topOf('Save')).toBeCloseTo(withError, 0);
  t.seek(0.5);
  expect(topOf('Save')).toBeCloseTo((atRest + withError) / 2, 0);
});
