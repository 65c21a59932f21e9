// One app with a router, a store, a form and overlays, used as a person would, on the real clock.
import * as Dialog from '@radix-ui/react-dialog';
import { AnimatedList, ScaleIn } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { useState } from 'react';
import { createMemoryRouter, Link, useNavigate, useParams } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { create } from 'zustand';
import * as t from '../support';
import { allByText, byText, seenOpacity } from './helpers';
import { Guests } from './samples/Guests';
import { RadixMenu } from './samples/RadixMenu';
import { ReactRouterLayout } from './samples/ReactRouterLayout';

const useParties = create(() => ({
  picnic: { guests: [] },
  dinner: { guests: [] },
  quiz: { guests: [] },
}));
const remove = (id) => useParties.setState(({ [id]: _removed, ...others }) => others, true);

function Party({ id }) {
  const count = useParties((parties) => parties[id].guests.length);
  return (
    <li id={id}>
      <Link to={`/${id}`}>{id}</Link> <output>{count}</output>
      <RadixMenu onDelete={() => remove(id)} />
    </li>
  );
}

const Parties = () => (
  <AnimatedList as="ul" id="parties">
    {Object.keys(useParties()).map((id) => (
      <Party key={id} id={id} />
    ))}
  </AnimatedList>
);

function Details() {
  const { id } = useParams();
  const { guests } = useParties((parties) => parties[id]);
  const [open, setOpen] = useState(false);
  const navigate = useNavigate();
  const save = (values) => (useParties.setState({ [id]: values }), navigate('/'));
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <h1 id="details">{`${id}: ${guests.length}`}</h1>
      <Dialog.Trigger>Edit</Dialog.Trigger>
      <Dialog.Portal forceMount>
        <ScaleIn show={open} asChild>
          <Dialog.Content id="dialog" aria-describedby={undefined}>
            <Dialog.Title>Guests</Dialog.Title>
            <Guests onSave={save} />
          </Dialog.Content>
        </ScaleIn>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** Does something, and gives the opacities that `id` had in each frame until all is at rest. */
async function opacitiesOf(id: string, action: () => Promise<unknown>) {
  let isDone = false;
  const read = () => (t.byId(id) ? seenOpacity(t.byId(id)) : 0);
  const frames = recordFrames(read, { until: () => isDone && t.isSettled() });
  await action();
  await t.frames(3);
  isDone = true;
  return frames;
}

function expectFade(opacities: number[], from: number, to: number) {
  expect([opacities[0], opacities.at(-1)]).toEqual([from, to]);
  (to ? t.expectRising : t.expectFalling)(opacities);
}

test('an app deletes from a menu, changes page, and saves a form in a dialog', async () => {
  t.css(':root:root { --ap-duration: 200ms; --ap-exit-duration: 200ms }');
  const children = [
    { index: true, Component: Parties },
    { path: ':id', Component: Details },
  ];
  t.mount(
    <RouterProvider router={createMemoryRouter([{ Component: ReactRouterLayout, children }])} />,
  );
  const click =
    (text, index = 0) =>
    async () => (await t.frames(), userEvent.click(allByText(text)[index]));

  await click('Open', 1)();
  await t.settled();
  expectFade(await opacitiesOf('dinner', click('Delete')), 1, 0);
  expect(document.activeElement).toBe(document.body);

  expectFade(await opacitiesOf('details', click('picnic')), 0, 1);
  expectFade(await opacitiesOf('dialog', click('Edit')), 0, 1);
  await click('Remove')();
  byText('Save').click();
  await t.untilPhase('dialog', 'exiting');
  await t.until(() => !t.byId('details') && t.isSettled());

  expect(useParties.getState()).toEqual({
    picnic: { guests: [{ name: 'Grace' }] },
    quiz: { guests: [] },
  });
  expect([t.byId('dialog'), t.byId('picnic').querySelector('output').value]).toEqual([null, '1']);
  expect(t.byId('parties').closest('[inert],[aria-hidden]')).toBe(null);
  expect(getComputedStyle(document.body).pointerEvents).toBe('auto');
});
