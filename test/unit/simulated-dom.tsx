// Jest runs this file too, in test/package/unit-test-app, so it takes only types from Vitest.
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react';
import * as kit from 'afterpaint';
import * as testing from 'afterpaint/testing';
import { StrictMode, useRef, useState } from 'react';
import type * as Vitest from 'vitest';

const { AutoResizeTextarea, AutoSize, ClientOnly, Collapsible, FadeIn, Measure } = kit;
const { SharedElement, SlideIn, Stagger, Tooltip, TransitionConfig } = kit;

type Runner = Pick<typeof Vitest, 'afterEach' | 'beforeEach' | 'describe' | 'expect' | 'test'>;
/** `vi` or `jest`. */
type Utilities = typeof Vitest.vi;

/** What users' own unit tests rely on, in whichever runner and simulated DOM calls this. */
export function testInSimulatedDom(runner: Runner, vi: Utilities) {
  const { afterEach, beforeEach, describe, expect, test } = runner;

  describe.each(['real', 'fake'])('with %s timers', (timers) => {
    const wait = (milliseconds: number) =>
      timers === 'fake'
        ? vi.advanceTimersByTimeAsync(milliseconds)
        : new Promise((done) => setTimeout(done, milliseconds));

    beforeEach(() => {
      Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
      if (timers === 'fake') vi.useFakeTimers();
      vi.spyOn(console, 'error');
      vi.spyOn(console, 'warn');
    });
    afterEach(async () => {
      try {
        // Outside `act`, so that React warns of any update that comes late.
        await (timers === 'fake' ? vi.runAllTimersAsync() : wait(0));
        cleanup();
        expect(console.error).not.toHaveBeenCalled();
        expect(console.warn).not.toHaveBeenCalled();
      } finally {
        vi.useRealTimers();
        vi.restoreAllMocks();
      }
    });

    const cases = Object.entries(casesFor(expect, vi, wait));
    for (const [name, run] of cases) test(name, run);

    test('every export has a case', () => {
      const covered = cases.map(([name]) => name.split(' ')[0]);
      expect(Object.keys({ ...kit, ...testing }).filter((name) => !covered.includes(name))).toEqual(
        [],
      );
    });
  });
}

const mount = (ui) => render(ui, { wrapper: StrictMode });
const mountHook = <Result,>(hook: () => Result) => renderHook(hook, { wrapper: StrictMode }).result;
const phaseOf = (text: string) => screen.queryByText(text)?.dataset.phase;

/** Each name starts with the export that the case is about. */
function casesFor(expect: Runner['expect'], vi: Utilities, wait: (time: number) => unknown) {
  /** Shows and hides at once. */
  const toggles = (Component) => () => {
    const { rerender } = mount(<Component show>Saved</Component>);
    expect(phaseOf('Saved')).toBe('entered');
    rerender(<Component show={false}>Saved</Component>);
    expect(phaseOf('Saved')).toBeUndefined();
    rerender(<Component show>Saved</Component>);
    expect(phaseOf('Saved')).toBe('entered');
  };

  /** Replaces one keyed child by the next at once. */
  const replaces = (Group) => () => {
    const ui = (key) => (
      <AutoSize>
        <Stagger>
          <Group>
            <FadeIn key={key} inView>
              <SharedElement name="label">{key}</SharedElement>
            </FadeIn>
          </Group>
        </Stagger>
      </AutoSize>
    );
    const { container, rerender } = mount(ui('a'));
    rerender(ui('b'));
    expect(container.textContent).toBe('b');
    expect(container.querySelector('[data-phase]:not([data-phase=entered])')).toBeNull();
  };

  const runsInsideAct = (useEffect) => () => {
    const text = mountHook(() => {
      const [text, setText] = useState('Early');
      useEffect(() => setText('Late'), [setText]);
      return text;
    });
    expect(text.current).toBe('Late');
  };

  return {
    'FadeIn reports every phase at once, and so does a transition inside it'() {
      const [onPhaseChange, onExited] = [vi.fn(), vi.fn()];
      const ui = (show) => (
        <FadeIn show={show} onPhaseChange={onPhaseChange}>
          <SlideIn onExited={onExited}>Saved</SlideIn>
        </FadeIn>
      );
      const { rerender } = mount(ui(true));
      expect(phaseOf('Saved')).toBe('entered');
      rerender(ui(false));
      expect(phaseOf('Saved')).toBeUndefined();
      const phases = onPhaseChange.mock.calls.map(([phase]) => phase);
      expect(phases).toEqual(['beforeEnter', 'entering', 'entered', 'exiting', 'unmounted']);
      expect(onExited).toHaveBeenCalledTimes(1);
    },
    'SlideIn toggles at once': toggles(SlideIn),
    'ScaleIn toggles at once': toggles((props) => <kit.ScaleIn origin="top left" {...props} />),
    'Transition toggles at once in CSS mode': toggles(kit.Transition),
    'Transition toggles at once from a keyframe': toggles((props) => (
      <kit.Transition from={{ rotate: '5deg' }} {...props} />
    )),
    'Transition has its target as its style at once'() {
      const ui = (x) => <kit.Transition to={{ width: x, opacity: 0.5 }}>Bar</kit.Transition>;
      mount(ui(10)).rerender(ui(20));
      expect(screen.getByText('Bar').style.width).toBe('20px');
    },
    'FadeIn keeps its space at once'() {
      const ui = (show) => (
        <FadeIn show={show} keepSpace>
          Saved
        </FadeIn>
      );
      mount(ui(true)).rerender(ui(false));
      expect([phaseOf('Saved'), screen.getByText('Saved').style.visibility]).toEqual([
        'exited',
        'hidden',
      ]);
    },
    'AnimatedLayout renders its content'() {
      const ui = (text) => <kit.AnimatedLayout>{text}</kit.AnimatedLayout>;
      const { container, rerender } = mount(ui('a'));
      rerender(ui('b'));
      expect(container.textContent).toBe('b');
    },
    'AnimatedNumber shows its value at once'() {
      const ui = (value) => <kit.AnimatedNumber value={value} from={0} inView locales="en" />;
      const { container, rerender } = mount(ui(5));
      expect(container.textContent).toBe('5');
      rerender(ui(1200));
      expect(container.textContent).toBe('1,200');
    },
    'spring takes no time': toggles((props) => <FadeIn easing={kit.spring()} {...props} />),
    'useEnterExit toggles at once': toggles(function Notice({ show, children }) {
      const { mounted, props } = kit.useEnterExit(show, { from: { opacity: 0 } });
      return mounted && <p {...props}>{children}</p>;
    }),
    'usePhase follows the enclosing transition'() {
      const Phase = () => kit.usePhase();
      const ui = (show) => <FadeIn show={show} keepMounted children={<Phase />} />;
      const { container, rerender } = mount(ui(true));
      expect(container.textContent).toBe('entered');
      rerender(ui(false));
      expect(container.textContent).toBe('exited');
    },
    'TransitionConfig reduces motion'() {
      const wrapper = (props) => <TransitionConfig reducedMotion="always" {...props} />;
      expect(renderHook(kit.useReducedMotion, { wrapper }).result.current).toBe(true);
    },
    'useReducedMotion is false'() {
      expect(mountHook(kit.useReducedMotion).current).toBe(false);
    },
    'Collapsible opens and shuts with its trigger'() {
      mount(<Collapsible trigger="More">Details</Collapsible>);
      fireEvent.click(screen.getByRole('button', { expanded: false }));
      expect(phaseOf('Details')).toBe('entered');
      fireEvent.click(screen.getByRole('button', { expanded: true }));
      expect(phaseOf('Details')).toBe('exited');
    },

    'Presence changes its children at once': replaces(kit.Presence),
    'AnimatedList changes its children at once': replaces(kit.AnimatedList),
    'Swap changes its child at once': replaces(kit.Swap),
    'PageTransition changes its page at once': replaces(({ children }) => (
      <kit.PageTransition page={[children].flat()[0].key}>{children}</kit.PageTransition>
    )),
    'AutoSize changes its children at once': replaces(AutoSize),
    'Stagger holds nothing back': replaces(Stagger),
    'SharedElement changes places at once': replaces(({ children }) => children),

    async 'afterPaint resolves'() {
      const painted = kit.afterPaint();
      await wait(100);
      await painted;
    },
    'useAfterPaintEffect runs inside act': runsInsideAct(kit.useAfterPaintEffect),
    'useIsomorphicLayoutEffect runs inside act': runsInsideAct(kit.useIsomorphicLayoutEffect),
    'useAfterPaintAction has run a sync action, and is not pending, when the click returns'() {
      const action = vi.fn();
      function Save() {
        const [run, pending] = kit.useAfterPaintAction(action);
        return <button onClick={run} disabled={pending} />;
      }
      mount(<Save />);
      fireEvent.click(screen.getByRole('button'));
      expect(action).toHaveBeenCalledTimes(1);
      expect(screen.getByRole('button')).toHaveProperty('disabled', false);
    },
    'Measure renders its content'() {
      const { container } = mount(<Measure>{({ width }) => `${width} wide`}</Measure>);
      expect(container.textContent).toBe('0 wide');
    },
    'useMeasure stays unmeasured'() {
      function Gauge() {
        const [ref, { measured }] = kit.useMeasure({ position: true });
        return <p ref={ref}>{String(measured)}</p>;
      }
      expect(mount(<Gauge />).container.textContent).toBe('false');
    },

    'useOverflow has no answer'() {
      function Review() {
        const [ref, overflows] = kit.useOverflow();
        return (
          <kit.Collapsible ref={ref} open={false} collapsedSize={40} children={`${overflows}`} />
        );
      }
      expect(mount(<Review />).container.textContent).toBe('undefined');
    },
    'Presence swaps its child at once in every mode'() {
      for (const mode of ['wait', 'popLayout'] as const) {
        const ui = (key) => (
          <kit.Presence mode={mode} children={<kit.FadeIn key={key} children={key} />} />
        );
        const { container, rerender } = mount(ui('a'));
        rerender(ui('b'));
        expect(container.innerHTML).toBe('<div data-phase="entered" class="ap-fade-in">b</div>');
      }
    },

    'Tooltip opens on focus and closes on Escape'() {
      mount(<Tooltip content="Help" children={<button>Save</button>} />);
      act(() => screen.getByRole('button').focus());
      expect(screen.getByRole('tooltip').dataset.phase).toBe('entered');
      fireEvent.keyDown(screen.getByRole('button', { description: 'Help' }), { key: 'Escape' });
      expect(phaseOf('Help')).toBeUndefined();
    },
    async 'Tooltip follows the pointer, after its delays'() {
      mount(<Tooltip content="Help" children={<button>Save</button>} />);
      fireEvent.pointerEnter(screen.getByRole('button'));
      expect(phaseOf('Help')).toBeUndefined();
      await act(async () => void (await wait(400)));
      expect(screen.getByRole('tooltip').textContent).toBe('Help');
      fireEvent.pointerLeave(screen.getByRole('button'));
      await act(async () => void (await wait(100)));
      expect(phaseOf('Help')).toBeUndefined();
    },
    'useAnchoredPosition keeps the placement that was asked for'() {
      function Menu() {
        const { anchorRef, floatingRef, placement } = kit.useAnchoredPosition({ placement: 'top' });
        return (
          <>
            <button ref={anchorRef} />
            <div ref={floatingRef} role="menu" children={placement} />
          </>
        );
      }
      mount(<Menu />);
      expect(screen.getByRole('menu').textContent).toBe('top');
    },
    'AutoResizeTextarea takes input'() {
      const onHeightChange = vi.fn();
      function Composer() {
        const [text, setText] = useState('');
        const field = { value: text, onChange: (event) => setText(event.target.value) };
        return <AutoResizeTextarea minRows={2} maxRows={4} {...{ onHeightChange, ...field }} />;
      }
      mount(<Composer />);
      fireEvent.input(screen.getByRole('textbox'), { target: { value: 'One\nTwo\nThree' } });
      expect(screen.getByRole('textbox')).toHaveProperty('value', 'One\nTwo\nThree');
      expect(onHeightChange).not.toHaveBeenCalled();
    },

    'useStickToBottom is at the bottom'() {
      function Chat() {
        const { scrollRef, contentRef, isAtBottom, scrollToBottom } = kit.useStickToBottom();
        return (
          <div ref={scrollRef} role="log" onClick={() => scrollToBottom({ behavior: 'smooth' })}>
            <div ref={contentRef}>{String(isAtBottom)}</div>
          </div>
        );
      }
      mount(<Chat />);
      fireEvent.click(screen.getByRole('log'));
      expect(screen.getByRole('log').textContent).toBe('true');
    },
    'useScrollRestoration carries nothing over to the next test'() {
      const Folder = () => <ul ref={kit.useScrollRestoration('inbox')} />;
      const { unmount } = mount(<Folder />);
      fireEvent.scroll(screen.getByRole('list'), { target: { scrollTop: 80 } });
      unmount();
      mountHook(() => kit.useScrollRestoration('page'));
      mount(<Folder />);
      expect([screen.getByRole('list').scrollTop, sessionStorage.length]).toEqual([0, 0]);
    },
    'useScrollPosition follows scroll events'() {
      function Folder() {
        const ref = useRef(null);
        return <ul ref={ref}>{kit.useScrollPosition(ref).y}</ul>;
      }
      mount(<Folder />);
      fireEvent.scroll(screen.getByRole('list'), { target: { scrollTop: 80 } });
      expect(screen.getByRole('list').textContent).toBe('80');
      expect(mountHook(() => kit.useScrollPosition()).current).toEqual({ x: 0, y: 0 });
    },
    'useLockBodyScroll hides the overflow of the body while it is mounted'() {
      mountHook(() => kit.useLockBodyScroll());
      expect(document.body.style.overflow).toBe('hidden');
      cleanup();
      expect(document.body.getAttribute('style')).toBeNull();
    },
    'useWindowSize follows resize events'() {
      const size = mountHook(kit.useWindowSize);
      const width = innerWidth - 100;
      window.innerWidth = width;
      fireEvent(window, new Event('resize'));
      expect(size.current).toEqual({ width, height: innerHeight });
    },
    'useMediaQuery does not match print'() {
      expect(mountHook(() => kit.useMediaQuery('print')).current).toBe(false);
    },
    'useAutoFocus focuses'() {
      const Search = () => <input ref={kit.useAutoFocus()} />;
      mount(<Search />);
      expect(document.activeElement).toBe(screen.getByRole('textbox'));
    },
    'ClientOnly renders its children'() {
      const { container } = mount(<ClientOnly fallback="Loading">Map</ClientOnly>);
      expect(container.textContent).toBe('Map');
    },

    'skipAnimations changes nothing, on or off'() {
      for (const on of [true, false]) {
        testing.skipAnimations(on);
        toggles(FadeIn)();
        cleanup();
      }
    },
    async 'recordFrames says that it needs a browser'() {
      await expect(testing.recordFrames(() => 0)).rejects.toThrow('needs a real browser');
    },
  };
}
