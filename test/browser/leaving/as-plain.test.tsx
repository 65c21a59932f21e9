import {
  AnimatedList,
  Collapsible,
  FadeIn,
  PageTransition,
  Presence,
  SharedElement,
  SlideIn,
  Swap,
  Transition,
} from 'afterpaint';
import * as lite from 'afterpaint/lite';
import {
  Component,
  createContext,
  createRef,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as t from '../../support';

const Plain = ({ children }) => <div>{children}</div>;

/** Each shows one keyed child. */
const HOLDERS = {
  Presence: (child) => (
    <Presence children={<FadeIn key={child.key} {...t.MANUAL} children={child} />} />
  ),
  AnimatedList: (child) => <AnimatedList {...t.MANUAL} children={child} />,
  Swap: (child) => <Swap {...t.MANUAL} children={child} />,
  PageTransition: (child) => <PageTransition page={child.key} {...t.MANUAL} children={child} />,
};

/** Logs each effect, clean-up and ref, in every render. */
function Noisy({ name, log }) {
  useLayoutEffect(() => (log.push(`layout ${name}`), () => void log.push(`unlayout ${name}`)));
  useEffect(() => (log.push(`effect ${name}`), () => void log.push(`uneffect ${name}`)));
  return <p ref={(node) => void log.push(`ref ${name} ${!!node}`)}>{name}</p>;
}

async function logOf(ui, steps: string[]) {
  const log: string[] = [];
  const { render, unmount } = t.mount(null, { strict: false });
  for (const step of steps) {
    render(ui([...step].map((name) => <Noisy key={name} name={name} log={log} />)));
    await t.frames(2);
    t.seek(0.5);
  }
  unmount();
  return log;
}

describe.for(Object.keys(HOLDERS))('in a %s', (name) => {
  test('effects, clean-ups and refs run in the order that they have without the kit', async () => {
    const steps = ['a', 'b', 'a', 'c'];
    const plain = await logOf((rows) => <Plain children={rows} />, steps);
    expect(await logOf(([row]) => HOLDERS[name](row), steps)).toEqual(plain);
  });

  test('an editor that reads its document from context saves only its own', async () => {
    const saved = {};
    const Id = createContext('');
    function Editor() {
      const id = useContext(Id);
      const [text] = useState(`text of ${id}`);
      useEffect(() => void (saved[id] = text), [id, text]);
      return <p>{text}</p>;
    }
    const ui = (id) => <Id.Provider value={id}>{HOLDERS[name](<Editor key={id} />)}</Id.Provider>;
    t.mount(ui('a')).render(ui('b'));
    await t.playToTheEnd();
    expect(saved).toEqual({ a: 'text of a', b: 'text of b' });
  });

  test('the owner finds the next child in its effect, by ref and by id, and it keeps the ref', async () => {
    const ref = createRef<HTMLInputElement>();
    function Owner({ step }) {
      useEffect(() => ref.current!.focus(), [step]);
      return HOLDERS[name](<input key={step} name={step} ref={ref} />);
    }
    t.mount(<Owner step="a" />).render(<Owner step="b" />);
    expect(document.activeElement).toBe(ref.current);
    await t.playToTheEnd();
    expect([ref.current!.name, document.activeElement]).toEqual(['b', ref.current]);
  });

  test('a removeChild of the parent’s own is still asked, and stays', async () => {
    const { render } = t.mount(HOLDERS[name](<p key="a" id="a" />));
    await t.playToTheEnd();
    const parents = [...document.querySelectorAll('body div')];
    const own = vi.fn(Node.prototype.removeChild);
    for (const parent of parents) parent.removeChild = own as never;
    render(HOLDERS[name](<p key="b" />));
    await t.frames(2);
    expect(t.byId('a')).not.toBe(null);
    await t.playToTheEnd();
    expect([t.byId('a'), own.mock.calls.length > 0]).toEqual([null, true]);
    expect(parents.filter((parent) => parent.removeChild !== own)).toEqual([]);
  });

  test('a transition inside a child that comes back turns from where it is seen', async () => {
    t.css(
      '#css { transition: opacity 1000s linear } #css:not([data-phase=entering], [data-phase=entered]) { opacity: 0 }',
    );
    const child = (
      <div key="a">
        <FadeIn id="fade" {...t.MANUAL} />
        <Collapsible id="panel" {...t.MANUAL} children={<div style={{ height: 100 }} />} />
        <Transition id="css" />
      </div>
    );
    const look = () => [t.opacityOf('fade'), t.rectOf('panel').height / 100, t.opacityOf('css')];
    const { render } = t.mount(HOLDERS[name](child));
    await t.playToTheEnd();
    render(HOLDERS[name](<p key="b" />));
    await t.frames(3);
    t.seek(0.25);
    render(HOLDERS[name](child));
    expect(await t.inNextFrame(look)).toEqual(Array(3).fill(expect.closeTo(0.75, 2)));
    await t.playToTheEnd();
    expect(look()).toEqual([1, 1, 1]);
  });
});

test.for([AnimatedList, Presence])(
  'rows that stay and rows that go keep React’s order (%#)',
  async (Group: typeof Presence) => {
    const steps = ['abcd', 'ad', 'dxba', 'c', ''];
    const plain = await logOf((rows) => <Plain children={rows} />, steps);
    expect(await logOf((rows) => <Group {...t.MANUAL} children={rows} />, steps)).toEqual(plain);
  },
);

describe.for([
  ['afterpaint', FadeIn],
  ['afterpaint/lite', lite.FadeIn],
] as const)('under the show of %s', ([, Fade]) => {
  const User = createContext<{ name: string } | null>(null);
  const Name = () => <b>{useContext(User)!.name}</b>;
  class Boundary extends Component<{ children }> {
    state = { hasFailed: false };
    static getDerivedStateFromError = () => ({ hasFailed: true });
    render = () => (this.state.hasFailed ? 'Failed' : this.props.children);
  }
  const ui = (user, props) => (
    <Boundary>
      <User.Provider value={user}>
        App
        <Fade show={!!user} appear={false} {...t.MANUAL} {...props} children={<Name />} />
      </User.Provider>
    </Boundary>
  );

  test.for([false, true])(
    'content that throws as it leaves is gone, and no more (keepMounted: %s)',
    async (keepMounted) => {
      const props = { keepMounted, onExited: vi.fn() };
      const { render, container } = t.mount(ui({ name: 'Ada' }, props));
      render(ui(null, props));
      await t.frames(2);
      render(ui(null, props));
      expect([container.textContent, props.onExited.mock.calls.length]).toEqual(['App', 1]);
      t.takeMessages();
      render(ui({ name: 'Grace' }, props));
      await t.playToTheEnd();
      expect(container.textContent).toBe('AppGrace');
    },
  );

  test('an error at any other time reaches the app’s boundary', () => {
    const { render, container } = t.mount(ui({ name: 'Ada' }, {}));
    render(ui(null, { show: true }));
    expect(container.textContent).toBe('Failed');
    t.takeMessages();
  });
});

describe('the two entries nest', () => {
  test.for([
    ['full in lite', lite.FadeIn, SlideIn],
    ['lite in full', FadeIn, lite.SlideIn],
  ] as const)('%s: the inner exit plays, and is waited for', async ([, Outer, Inner]) => {
    const ui = (show) => (
      <Outer
        show={show}
        appear={false}
        duration={0}
        children={<Inner id="inner" appear={false} {...t.MANUAL} />}
      />
    );
    t.mount(ui(true)).render(ui(false));
    await t.frames(3);
    t.seek(0.25);
    expect(t.opacityOf('inner')).toBe(0.75);
    await t.playToTheEnd();
    expect(t.byId('inner')).toBe(null);
  });

  test('a lite transition leaves a Presence', async () => {
    t.mount(<Presence children={<lite.FadeIn id="a" appear={false} {...t.MANUAL} />} />).render(
      <Presence />,
    );
    await t.frames(3);
    t.seek(0.25);
    expect(t.opacityOf('a')).toBe(0.75);
  });

  test('a SharedElement morphs out of a lite transition', async () => {
    const box = (id, left) => (
      <SharedElement
        id={id}
        name="box"
        {...t.MANUAL}
        style={{ position: 'fixed', top: 0, left, width: 9, height: 9 }}
      />
    );
    const ui = (isOpen) => (
      <>
        <lite.FadeIn show={isOpen} appear={false} {...t.MANUAL} children={box('dialog', 200)} />
        {!isOpen && box('card', 0)}
      </>
    );
    const { render } = t.mount(ui(true));
    await t.frames(2);
    render(ui(false));
    expect(await t.inNextFrame(() => t.rectOf('card').x)).toBeCloseTo(200, 0);
  });
});
