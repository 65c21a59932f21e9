import { AnimatedList, FadeIn, Presence, SlideIn, useEnterExit } from 'afterpaint';
import { Component, createRef, forwardRef, useEffect, useImperativeHandle, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { untilStarted } from '../list/list';

class Legacy extends Component {
  render = () => <p {...this.props} id="box" />;
}
const Handle = forwardRef(function Handle(props, ref) {
  useImperativeHandle(ref, () => ({ reset() {} }), []);
  return <p {...props} id="box" />;
});

test.for([Legacy, Handle])('asChild shows what gives no element, and warns (%#)', async (Child) => {
  const ref = createRef<never>();
  const ui = (show) => (
    <FadeIn asChild show={show} {...t.MANUAL}>
      <Child ref={ref} />
    </FadeIn>
  );
  const { render } = t.mount(ui(true));
  await t.frames(3);
  expect([t.phaseOf('box'), t.opacityOf('box')]).toEqual(['entered', 1]);
  expect(ref.current).toEqual(expect.any(Object));
  expect(t.takeMessages()).toEqual([expect.stringMatching(/did not attach its ref.*DOM element/)]);
  render(ui(false));
  await t.untilPhase('box', 'unmounted');
});

test('the ref of useEnterExit on a class instance breaks nothing', async () => {
  const App = () => <Legacy {...(useEnterExit(true, { from: { opacity: 0 } }).props as object)} />;
  t.mount(<App />);
  await t.untilPhase('box', 'entered');
  expect(t.opacityOf('box')).toBe(1);
});

test('a component that attaches its ref a render later plays, with no warning', async () => {
  const Late = forwardRef<HTMLDivElement>((props, ref) => {
    const [isReady, setReady] = useState(false);
    useEffect(() => setReady(true), []);
    return isReady ? <div {...props} ref={ref} /> : null;
  });
  t.mount(<FadeIn as={Late} id="box" {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  await t.frames(3);
  t.seek(0.5);
  expect([t.opacityOf('box'), t.takeMessages()]).toEqual([0.5, []]);
});

test('a class or a style that is a function of a component’s state is kept', () => {
  const Link = forwardRef<HTMLAnchorElement, Record<string, never>>(
    ({ className, style, ...props }, ref) => (
      <a
        {...props}
        ref={ref}
        className={className({ isActive: true })}
        style={style({ isActive: true })}
      />
    ),
  );
  t.mount(
    <FadeIn asChild className="outer" style={{ order: 2 }}>
      <Link
        id="box"
        className={({ isActive }) => isActive && 'active'}
        style={({ isActive }) => ({ zIndex: +isActive })}
      />
    </FadeIn>,
  );
  const { className, style } = t.byId('box');
  expect([className, style.order, style.zIndex]).toEqual(['outer active ap-fade-in', '2', '1']);
});

test('two transitions on one element both see it come into view', async () => {
  t.mount(
    <FadeIn asChild inView duration={20}>
      <SlideIn id="box" show inView duration={20}>
        Hello
      </SlideIn>
    </FadeIn>,
  );
  await t.untilPhase('box', 'entered');
  await t.settled();
  expect(t.opacityOf('box')).toBe(1);
});

test('a leaving SVG group takes no clicks, and takes them again if it comes back', async () => {
  const ui = (show) => (
    <svg id="svg" width={100} height={100}>
      <FadeIn as="g" show={show} appear={false} {...t.MANUAL}>
        <rect id="shape" width={100} height={100} pointerEvents="all" />
      </FadeIn>
    </svg>
  );
  const hit = () => document.elementFromPoint(t.rectOf('svg').x + 50, t.rectOf('svg').y + 50)!.id;
  const { render } = t.mount(ui(true));
  render(ui(false));
  expect(hit()).toBe('svg');
  render(ui(true));
  expect([hit(), t.byId('shape').getAttribute('style')]).toEqual(['shape', null]);
});

const rows = (keys) =>
  [...keys].map((key) => <p key={key} id={key} style={{ height: 40, margin: 0 }} />);

test('rows in a fragment animate', async () => {
  const ui = (keys) => (
    <AnimatedList {...t.MANUAL}>
      <>{rows(keys)}</>
    </AnimatedList>
  );
  t.mount(ui('ab')).render(ui('bc'));
  await untilStarted();
  t.seek(0.25);
  expect([...'abc'].map(t.opacityOf)).toEqual([0.75, 1, 0.25]);
});

test('a list whose component wraps the rows shows them, and says what to do', () => {
  const Card = forwardRef<HTMLElement, Record<string, never>>(({ children, ...props }, ref) => (
    <section {...props} ref={ref}>
      <div>{children}</div>
    </section>
  ));
  t.mount(<AnimatedList as={Card}>{rows('ab')}</AnimatedList>);
  expect(t.opacityOf('a')).toBe(1);
  expect(t.takeMessages()).toEqual([expect.stringMatching(/wraps the rows.*holds its children/)]);
});

const fade = (key) => (
  <FadeIn key={key} id={key} appear={false} style={{ height: 40 }} {...t.MANUAL} />
);

test('keyed portals in Presence leave by their own keys', async () => {
  const ui = (keys) => (
    <Presence>{[...keys].map((key) => createPortal(fade(key), document.body, key))}</Presence>
  );
  t.mount(ui('ab')).render(ui('b'));
  await t.frames();
  const found = [...document.querySelectorAll<HTMLElement>('.ap-fade-in')];
  expect(found.map(({ id, dataset }) => `${id} ${dataset.phase}`)).toEqual([
    'a exiting',
    'b entered',
  ]);
});

test('an only child of Presence needs no key', async () => {
  const ui = (open) => (
    <Presence>{open && <FadeIn id="box" appear={false} {...t.MANUAL} />}</Presence>
  );
  t.mount(ui(true)).render(ui(false));
  await t.frames();
  expect([t.phaseOf('box'), t.takeMessages()]).toEqual(['exiting', []]);
});

test('newcomers do not push a leaving child of Presence along', async () => {
  const ui = (keys) => <Presence>{keys.map(fade)}</Presence>;
  const { render } = t.mount(ui(['old', 'kept']));
  const { top } = t.rectOf('old');
  render(ui(['new1', 'new2', 'kept']));
  await t.frames();
  expect(t.rectOf('old').top).toBe(top);
});
