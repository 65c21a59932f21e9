import { Collapsible, FadeIn } from 'afterpaint';
import { createContext, forwardRef, useContext, useLayoutEffect } from 'react';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

const User = createContext<{ name: string } | null>(null);
const Name = forwardRef<HTMLParagraphElement>((props, ref) => (
  <p {...props} ref={ref}>
    {useContext(User)!.name}
  </p>
));
const Card = forwardRef<HTMLElement, { children? }>(({ children, ...props }, ref) => (
  <section {...props} ref={ref}>
    <div>{children}</div>
  </section>
));

const CASES = {
  text: (user) => ({ children: user?.name }),
  'several texts': (user) => ({ children: user && ['A', 'da'] }),
  'a component that needs its data': (user) => ({ children: user && <Name /> }),
  'a fragment': (user) => ({ children: <>{user && <Name />}</> }),
  'the children of a component in as': (user) => ({ as: Card, children: user?.name }),
  'the children of an asChild child': (user) => ({ asChild: true, children: <p>{user?.name}</p> }),
  'an asChild child itself': (user) => ({ asChild: true, children: user && <Name /> }),
};

test.for(Object.keys(CASES))('what was last seen stays while it leaves: %s', async (name) => {
  const ui = (user) => (
    <User.Provider value={user}>
      <FadeIn id="box" show={!!user} appear={false} {...t.MANUAL} {...CASES[name](user)} />
    </User.Provider>
  );
  const { render, container } = t.mount(ui({ name: 'Ada' }));
  render(ui(null));
  await t.frames(2);
  render(ui(null));
  t.seek(0.5);
  expect([container.textContent, t.opacityOf('box'), t.byId('box').inert]).toEqual([
    'Ada',
    0.5,
    true,
  ]);

  render(ui({ name: 'Ada' }));
  await t.frames();
  expect([container.textContent, t.byId('box').inert]).toEqual(['Ada', false]);
  expect(t.opacityOf('box')).toBeCloseTo(0.5, 2);
  render(ui(null));
  await t.playToTheEnd();
  expect(container.innerHTML).toBe('');
});

test('a form glides shut over an error message that has been cleared', async () => {
  const ui = (error) => (
    <>
      <Collapsible id="error" open={!!error} style={{ lineHeight: '20px' }} {...t.MANUAL}>
        {error}
      </Collapsible>
      <div id="below" />
    </>
  );
  const { render } = t.mount(ui('Required'));
  const top = t.rectOf('below').top;
  render(ui(undefined));
  await t.frames();
  expect(t.rectOf('below').top).toBeCloseTo(top, 1);
  t.seek(0.5);
  expect([t.byId('error').textContent, t.rectOf('below').top]).toEqual(['Required', top - 10]);
});

test('with keepMounted, the old children go when the exit ends', async () => {
  const ui = (text) => (
    <FadeIn id="box" show={!!text} keepMounted appear={false} {...t.MANUAL}>
      {text && <b>{text}</b>}
    </FadeIn>
  );
  const { render } = t.mount(ui('Saved'));
  render(ui(''));
  await t.playToTheEnd();
  expect([t.phaseOf('box'), t.byId('box').innerHTML]).toEqual(['exited', '']);
});

test('children that are emptied are unmounted at once, and may empty themselves in a loop', async () => {
  const cleanedUp = vi.fn();
  function Widget() {
    useLayoutEffect(() => {
      const host = t.byId('widget');
      host.append('chart');
      return () => {
        while (host.firstChild) host.removeChild(host.firstChild);
        cleanedUp();
      };
    }, []);
    return <div id="widget" />;
  }
  const ui = (show) => (
    <FadeIn show={show} appear={false} {...t.MANUAL}>
      {show && <Widget />}
    </FadeIn>
  );
  t.mount(ui(true), { strict: false }).render(ui(false));
  expect(cleanedUp).toHaveBeenCalledOnce();
  expect(Object.hasOwn(t.byId('widget'), 'removeChild')).toBe(false);
});
