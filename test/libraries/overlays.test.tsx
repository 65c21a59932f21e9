import { AnimatedList } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../support';
import { allByText, byText, halfway, seenOpacity, topOf } from './helpers';
import { BaseUiDialog } from './samples/BaseUiDialog';
import { HeadlessUiDialog } from './samples/HeadlessUiDialog';
import { MuiDialog } from './samples/MuiDialog';
import { RadixAccordion } from './samples/RadixAccordion';
import { RadixDialog } from './samples/RadixDialog';
import { RadixMenu } from './samples/RadixMenu';
import { ReactAriaDialog } from './samples/ReactAriaDialog';

const OVERLAYS = {
  RadixDialog,
  RadixMenu,
  BaseUiDialog,
  ReactAriaDialog,
  HeadlessUiDialog,
  MuiDialog,
};
const overlay = () => document.querySelector('[role=dialog],[role=menu]');
const hasFocus = () => !!overlay()?.closest('[data-phase]')?.contains(document.activeElement);

test.for(Object.keys(OVERLAYS))('%s enters, leaves, and gives the page back', async (name) => {
  const Sample = OVERLAYS[name];
  t.mount(<Sample />);
  const opener = byText('Open');
  const firstFrame = recordFrames(() => overlay() && seenOpacity(overlay()), {
    until: (value) => value !== null,
  });
  await userEvent.click(opener);
  expect((await firstFrame).at(-1)).toBeCloseTo(0, 2);
  await halfway();
  expect(seenOpacity(overlay())).toBe(0.5);
  await t.playToTheEnd();
  await t.until(hasFocus);

  await userEvent.keyboard('{Escape}');
  await halfway();
  expect(seenOpacity(overlay())).toBe(0.5);
  await t.playToTheEnd();
  await t.until(() => !overlay() && document.activeElement === opener);
  expect(opener.closest('[inert],[aria-hidden=true]')).toBe(null);
  expect(getComputedStyle(document.body)).toMatchObject({
    pointerEvents: 'auto',
    overflow: 'visible',
  });
});

test.for(['RadixDialog', 'BaseUiDialog', 'ReactAriaDialog', 'HeadlessUiDialog', 'MuiDialog'])(
  '%s has the focus when it is opened again during its exit',
  async (name) => {
    const Sample = OVERLAYS[name];
    t.mount(<Sample />);
    await userEvent.click(byText('Open'));
    await t.playToTheEnd();
    await t.until(hasFocus);
    await userEvent.keyboard('{Escape}');
    await halfway();
    byText('Open').click();
    await t.frames(3);
    expect(seenOpacity(overlay())).toBeCloseTo(0.5, 2);
    expect(hasFocus()).toBe(true);
  },
);

test('a row that is deleted from its Radix menu gives no other row the focus, and frees the page', async () => {
  function Rows() {
    const [keys, setKeys] = useState([...'abc']);
    return (
      <AnimatedList>
        {keys.map((key) => (
          <div key={key} id={key}>
            <RadixMenu onDelete={() => setKeys(keys.filter((other) => other !== key))} />
          </div>
        ))}
      </AnimatedList>
    );
  }
  t.mount(<Rows />);
  await userEvent.click(allByText('Open')[1]);
  await t.playToTheEnd();
  await userEvent.click(byText('Delete'));
  await halfway();
  expect([t.opacityOf('b'), document.activeElement]).toEqual([0.5, document.body]);
  expect(getComputedStyle(document.body).pointerEvents).toBe('auto');
  expect(seenOpacity(overlay())).toBe(0.5);
  await t.playToTheEnd();
  expect([overlay(), document.activeElement]).toEqual([null, document.body]);
});

test('one part of a Radix accordion shuts while the next opens', async () => {
  t.css('[role=region] { line-height: 40px }');
  t.mount(<RadixAccordion answers={{ Why: 'Because', How: 'Thus' }} />);
  const shut = topOf('How');
  byText('Why').click();
  await halfway();
  expect(topOf('How')).toBe(shut + 20);
  await t.playToTheEnd();
  byText('How').click();
  await halfway();
  expect(['Because', 'Thus'].map((text) => byText(text).offsetHeight)).toEqual([20, 20]);
  await t.playToTheEnd();
  expect([topOf('How'), byText('Because')]).toEqual([shut, undefined]);
});
