import {
  AnimatedList,
  AutoSize,
  Collapsible,
  FadeIn,
  Measure,
  PageTransition,
  Swap,
  Tooltip,
} from 'afterpaint';
import * as React from 'react';
import { expect, test } from 'vitest';
import * as t from '../../support';

const { lazy, startTransition, Suspense, useState } = React;
const ViewTransition = React['ViewTransition' as string];

const PARTS = {
  'a plain div': <div>Hello</div>,
  Measure: <Measure>{({ width }) => <p>{width}</p>}</Measure>,
  FadeIn: <FadeIn onPhaseChange={() => {}}>Hello</FadeIn>,
  Collapsible: (
    <Collapsible open appear>
      Hello
    </Collapsible>
  ),
  AutoSize: <AutoSize>Hello</AutoSize>,
  AnimatedList: (
    <AnimatedList appear>
      <p key="a">Hello</p>
    </AnimatedList>
  ),
  PageTransition: <PageTransition page="a">Hello</PageTransition>,
  Tooltip: (
    <Tooltip content="Hello" defaultOpen>
      <button />
    </Tooltip>
  ),
};

// With no graphics card, WebKitGTK crashes in any view transition, on a page with no kit too.
const canViewTransition = document.startViewTransition && !t.isWebKit;

test.runIf(ViewTransition && canViewTransition).for(Object.keys(PARTS))(
  'a <ViewTransition> plays to a page that holds %s',
  async (part) => {
    t.css(
      '::view-transition-group(*), ::view-transition-old(*), ::view-transition-new(*) { animation-duration: 1000s }',
    );
    let go;
    function App() {
      const [isNext, setNext] = useState(false);
      go = setNext;
      return (
        <ViewTransition>
          <main id="main">{isNext ? <section id="next">{PARTS[part]}</section> : 'First'}</main>
        </ViewTransition>
      );
    }
    t.mount(<App />);
    await t.frames(2);
    startTransition(() => go(true));
    await t.until(() => t.byId('next'));
    await t.frames(5);
    const playing = t
      .animations()
      .filter(({ effect }) =>
        /view-transition/.test((effect as KeyframeEffect).pseudoElement ?? ''),
      );
    expect(playing).not.toEqual([]);
    await t.playToTheEnd();
  },
);

test.for(['out-in', 'crossfade'] as const)(
  'in a transition, Swap keeps its child until one that suspends is ready (%s)',
  async (mode) => {
    let load, go;
    const Slow = lazy(() => new Promise<never>((resolve) => (load = resolve)));
    function App() {
      const [isNext, setNext] = useState(false);
      go = setNext;
      return (
        <Suspense fallback={<p id="fallback" />}>
          <Swap id="swap" mode={mode} {...t.MANUAL}>
            {isNext ? <Slow key="b" /> : <div key="a" id="a" style={{ height: 20 }} />}
          </Swap>
        </Suspense>
      );
    }
    const opacityOf = (id) => t.seenOpacity(t.byId(id).parentElement!);
    t.mount(<App />);
    await t.frames(2);
    startTransition(() => go(true));
    await t.until(() => load);
    await t.frames(3);
    expect([t.byId('fallback'), opacityOf('a'), t.animations()]).toEqual([null, 1, []]);

    load({ default: () => <div id="b" style={{ height: 100 }} /> });
    await t.until(() => t.byId('b'));
    await t.frames(3);
    t.seek(0.5);
    const half = () => [opacityOf('b'), t.rectOf('swap').height];
    expect([opacityOf('a'), ...half()]).toEqual(mode === 'out-in' ? [0.5, 0, 20] : [0.5, 0.5, 60]);
    if (mode === 'out-in') {
      t.finish();
      await t.frames(4);
      t.seek(0.5);
      expect(half()).toEqual([0.5, 60]);
    }
    await t.playToTheEnd();
    expect([t.byId('a'), ...half()]).toEqual([null, 1, 100]);
  },
);
