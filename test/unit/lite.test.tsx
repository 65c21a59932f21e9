// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import * as full from 'afterpaint';
import { Collapsible, FadeIn, ScaleIn, SlideIn } from 'afterpaint/lite';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const mount = (ui) => render(ui, { wrapper: StrictMode });
const warnings = () => vi.mocked(console.warn).mock.calls.map(([text]) => text);

beforeEach(() => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(console, 'error');
});

afterEach(() => {
  cleanup();
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test.for([FadeIn, SlideIn, ScaleIn])('$displayName enters and leaves at once', (Preset) => {
  const phases: string[] = [];
  const ui = (show) => (
    <Preset show={show} onPhaseChange={(phase) => phases.push(phase)} children="Text" />
  );
  const { rerender } = mount(ui(true));
  expect(screen.getByText('Text').dataset.phase).toBe('entered');
  rerender(ui(false));
  expect(screen.queryByText('Text')).toBe(null);
  expect(phases).toEqual(['beforeEnter', 'entering', 'entered', 'exiting', 'unmounted']);
  expect(warnings()).toEqual([]);
});

test('a panel opens and shuts at once', () => {
  mount(<Collapsible trigger="Question">Answer</Collapsible>);
  fireEvent.click(screen.getByText('Question'));
  expect(screen.getByText('Answer').dataset.phase).toBe('entered');
  fireEvent.click(screen.getByText('Question'));
  expect(screen.getByText('Answer').hidden).toBe(true);
  expect(warnings()).toEqual([]);
});

const LEFT_OUT = {
  'given inView': <FadeIn inView children="Text" />,
  'given keepSpace': <SlideIn keepSpace children="Text" />,
  'a dialog': <ScaleIn as="dialog" children="Text" />,
  'given orientation': <Collapsible open orientation="horizontal" children="Text" />,
  'given collapsedSize': <Collapsible open collapsedSize={9} children="Text" />,
  'given hiddenUntilFound': <Collapsible open hiddenUntilFound children="Text" />,
  'in a Stagger': <full.Stagger children={<FadeIn children="Text" />} />,
};

test.for(Object.keys(LEFT_OUT))('a warning names the full import: %s', (fault) => {
  mount(LEFT_OUT[fault]);
  expect(screen.getByText('Text').dataset.phase).toBe('entered');
  expect(warnings()).toEqual([expect.stringMatching(new RegExp(`${fault}.* from 'afterpaint'`))]);
});
