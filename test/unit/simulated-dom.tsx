import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import {
  AnimatedList,
  AutoSize,
  Collapsible,
  FadeIn,
  Measure,
  Presence,
  SharedElement,
  SlideIn,
  Stagger,
  Swap,
  spring,
  useAfterPaintAction,
  useAfterPaintEffect,
  useMediaQuery,
} from 'afterpaint';
import { useState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

/** What users' own unit tests rely on, in whichever simulated DOM imports this. */
describe.for(['real', 'fake'])('with %s timers', (timers) => {
  beforeEach(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    if (timers === 'fake') vi.useFakeTimers();
    vi.spyOn(console, 'error');
    vi.spyOn(console, 'warn');
  });
  afterEach(async () => {
    await (timers === 'fake' ? vi.runAllTimersAsync() : new Promise((done) => setTimeout(done)));
    cleanup();
    expect(console.error).not.toHaveBeenCalled();
    expect(console.warn).not.toHaveBeenCalled();
    vi.useRealTimers();
    vi.restoreAllMocks();
  });

  test('entrances and exits finish at once, nested ones too', () => {
    const log = [];
    const ui = (show) => (
      <FadeIn show={show} onPhaseChange={(phase) => log.push(phase)}>
        <SlideIn onExited={() => log.push('child exited')}>Saved</SlideIn>
      </FadeIn>
    );
    const { rerender } = render(ui(true));
    expect(screen.getByText('Saved').dataset.phase).toBe('entered');
    rerender(ui(false));
    expect(screen.queryByText('Saved')).toBeNull();
    expect(log.filter((entry) => entry !== 'child exited')).toEqual([
      ...['beforeEnter', 'entering', 'entered', 'exiting', 'unmounted'],
    ]);
    expect(log.filter((entry) => entry === 'child exited')).toHaveLength(1);
  });

  test('a Collapsible opens and shuts with its trigger', () => {
    render(<Collapsible trigger="More">Details</Collapsible>);
    fireEvent.click(screen.getByRole('button', { expanded: false }));
    expect(screen.getByText('Details').dataset.phase).toBe('entered');
    fireEvent.click(screen.getByRole('button', { expanded: true }));
    expect(screen.queryByText('Details')).toBeNull();
  });

  test.for(Object.entries({ Presence, AnimatedList, Swap }))(
    '%s changes its children at once',
    ([, Group]) => {
      const ui = (key) => (
        <AutoSize>
          <Stagger>
            <Group>
              <FadeIn key={key} inView easing={spring()}>
                <SharedElement name="label">{key}</SharedElement>
              </FadeIn>
            </Group>
          </Stagger>
        </AutoSize>
      );
      const { container, rerender } = render(ui('a'));
      rerender(ui('b'));
      expect(container.textContent).toBe('b');
      expect(container.querySelector('[data-phase]:not([data-phase=entered])')).toBeNull();
    },
  );

  test('a sync action has run, and is no longer pending, when the click returns', () => {
    const action = vi.fn();
    function Save() {
      const [run, pending] = useAfterPaintAction(action);
      const isPrint = useMediaQuery('print');
      return <button onClick={run} disabled={pending || isPrint} />;
    }
    render(<Save />);
    fireEvent.click(screen.getByRole('button'));
    expect(action).toHaveBeenCalledTimes(1);
    expect(screen.getByRole('button')).toHaveProperty('disabled', false);
  });

  test('Measure renders its content, and an after-paint effect runs inside act', () => {
    function Late() {
      const [text, setText] = useState('Early');
      useAfterPaintEffect(() => setText('Late'), []);
      return text;
    }
    const { container } = render(<Measure>{() => <Late />}</Measure>);
    expect(container.textContent).toBe('Late');
  });
});
