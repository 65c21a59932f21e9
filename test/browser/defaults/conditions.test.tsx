import {
  Collapsible,
  FadeIn,
  Tooltip,
  Transition,
  useAnchoredPosition,
  useAutoFocus,
  useEnterExit,
  useLockBodyScroll,
} from 'afterpaint';
import { lazy, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import * as t from '../../support';

describe('a condition that is written but undefined is false', () => {
  test.for([
    ['show', <FadeIn show={undefined} children="Secret" />],
    [
      'show in a shown parent',
      <FadeIn show children={<FadeIn show={undefined} children="Secret" />} />,
    ],
    ['open', <Collapsible open={undefined} children="Secret" />],
    ['defaultOpen', <Collapsible defaultOpen={undefined} children="Secret" />],
    ...[undefined, null, ''].map((title) => [
      `trigger of ${title}`,
      <Collapsible trigger={title} children="Secret" />,
    ]),
  ])('%s', ([, ui]) => {
    expect(t.mount(ui).container.textContent + renderToString(ui)).not.toContain('Secret');
    // React 18 warns of layout effects here only because this "server" has a document.
    expect(t.takeMessages().filter((message) => !/useLayoutEffect/.test(message))).toEqual([]);
  });

  test.for([
    [[undefined], false],
    [[undefined, {}], false],
    [[], true],
    [['inherit', {}], true],
  ])('useEnterExit of %j', ([args, isShown]) => {
    const Box = () => useEnterExit(...(args as [])).mounted && 'Shown';
    expect(!!t.mount(<Box />).container.textContent).toBe(isShown);
  });

  test.for([[[undefined]], [[]]] as [][][])(
    'useLockBodyScroll and useAutoFocus of %j',
    ([args]) => {
      function Field() {
        useLockBodyScroll(...args);
        return <input id="field" ref={useAutoFocus(...args)} />;
      }
      t.mount(<Field />);
      const isLocked = [document.body, document.documentElement].some(({ style }) =>
        /hidden/.test(style.cssText),
      );
      expect([isLocked, t.focused() === 'field']).toEqual([!args.length, !args.length]);
    },
  );

  test('the open of useAnchoredPosition', async () => {
    function Menu() {
      const { anchorRef, floatingRef } = useAnchoredPosition({ open: undefined });
      return <p ref={anchorRef} children={<b id="menu" ref={floatingRef} />} />;
    }
    t.mount(<Menu />);
    await t.frames(2);
    expect(t.byId('menu').dataset.placement).toBe(undefined);
  });
});

test.for([{ trigger: 'More' }, { trigger: 'More', defaultOpen: true }])(
  'an open that has never been defined is uncontrolled, and one that is cleared is shut: %j',
  async (props) => {
    const ui = (open) => (
      <Collapsible id="panel" open={open} duration={0} {...props} children="Text" />
    );
    const { render, container } = t.mount(ui(undefined));
    if (!('defaultOpen' in props)) container.querySelector('button')!.click();
    await t.untilPhase('panel', 'entered');
    render(ui(true));
    render(ui(undefined));
    await t.untilPhase('panel', 'exited');
    container.querySelector('button')!.click();
    await t.untilPhase('panel', 'entered');
  },
);

test('a tooltip whose open is cleared closes', async () => {
  const ui = (open) => (
    <Tooltip id="tip" content="Tip" open={open} defaultOpen children={<button />} />
  );
  const { render } = t.mount(ui(true));
  await t.untilPhase('tip', 'entered');
  render(ui(undefined));
  await t.untilPhase('tip', 'unmounted');
});

test.for([{}, { to: { opacity: 1 } }])(
  'a lazy child that is hidden does not load: %j',
  async (props) => {
    const load = vi.fn(() => new Promise<never>(() => {}));
    const Lazy = lazy(load);
    const ui = (
      <Suspense fallback="Loading">
        <Transition show={false} asChild {...props} children={<Lazy />} />
        <FadeIn show={false} asChild children={<Lazy />} />
        <Collapsible open={false} asChild children={<Lazy />} />
      </Suspense>
    );
    const { container } = t.mount(ui);
    await t.frames(2);
    expect([container.textContent, load.mock.calls.length]).toEqual(['', 0]);
  },
);
