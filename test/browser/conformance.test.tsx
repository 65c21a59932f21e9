import {
  AnimatedLayout,
  AnimatedList,
  AnimatedNumber,
  AutoSize,
  Collapsible,
  FadeIn,
  Measure,
  PageTransition,
  ScaleIn,
  SharedElement,
  SlideIn,
  Swap,
  Transition,
} from 'afterpaint';
import { createRef, forwardRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as t from '../support';

const TIMING = { duration: 10, easing: 'linear', delay: 0 };
const SHARED = { ...TIMING, appear: true, keepMounted: false, onEntered() {} };
const GROUP = { ...TIMING, appear: true, from: 'top' };

const COMPONENTS = [
  { Kit: FadeIn, className: 'ap-fade-in', own: SHARED },
  { Kit: SlideIn, className: 'ap-slide-in', own: { ...SHARED, from: 'top', distance: 4 } },
  { Kit: ScaleIn, className: 'ap-scale-in', own: { ...SHARED, scale: 0.5, origin: 'top' } },
  { Kit: Transition, className: 'ap-transition', own: { ...SHARED, from: { opacity: 0 } } },
  { Kit: Collapsible, className: 'ap-collapsible', own: { ...SHARED, open: true } },
  { Kit: Measure, className: 'ap-measure', own: { position: true }, takesChild: false },
  { Kit: SharedElement, className: 'ap-shared-element', own: { ...TIMING, name: 'a' } },
  { Kit: AnimatedLayout, className: 'ap-animated-layout', own: TIMING },
  {
    Kit: AnimatedNumber,
    className: 'ap-animated-number',
    own: { ...TIMING, as: 'div', value: 7, from: 0, format: {}, locales: 'en', inView: false },
    takesChild: false,
  },
  { Kit: FadeIn, className: 'ap-fade-in', own: { ...SHARED, keepSpace: true } },
  { Kit: Transition, className: 'ap-transition', own: { ...SHARED, to: {} } },
  { Kit: Collapsible, className: 'ap-collapsible', own: { ...SHARED, open: true, fade: true } },
  {
    Kit: AutoSize,
    className: 'ap-auto-size',
    own: { ...TIMING, axis: 'height' },
    takesChild: false,
  },
  { Kit: AnimatedList, className: 'ap-animated-list', own: GROUP, takesChild: false },
  { Kit: Swap, className: 'ap-swap', own: { ...GROUP, mode: 'crossfade' }, takesChild: false },
  {
    Kit: PageTransition,
    className: 'ap-page-transition',
    own: { ...TIMING, page: '/', mode: 'crossfade', from: 'top' },
    takesChild: false,
  },
];

const LITE = [FadeIn, SlideIn, ScaleIn, Collapsible, Measure];
const CASES = COMPONENTS.filter(
  ({ Kit, own }) => !t.isLite || (LITE.includes(Kit) && !own.keepSpace),
);

describe.for(CASES)('$Kit.displayName', ({ Kit, className, own, takesChild = true }) => {
  const content = <span key="a">Text</span>;

  test('passes its ref, class, style and other props to the element, and none of its own', async () => {
    const ref = createRef();
    const onClick = vi.fn();
    const props = { ref, onClick, id: 'box', className: 'mine', style: { color: 'red' } };
    t.mount(<Kit {...own} {...props} children={content} />);
    await t.settled();
    const box = t.byId('box');
    box.click();
    expect(ref.current).toBe(box);
    expect(box.className).toBe(`mine ${className}`);
    expect(box.style.cssText.replace(/ ?display: grid; ?/, '')).toBe('color: red;');
    const attributes = box.getAttributeNames().filter((name) => name !== 'data-phase');
    expect(attributes.sort()).toEqual(['class', 'id', 'style']);
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test('renders the tag or component that as names', () => {
    const Card = forwardRef<HTMLElement>((props, ref) => <article {...props} ref={ref} />);
    t.mount(<Kit {...own} id="link" as="a" href="#top" />);
    t.mount(<Kit {...own} id="card" as={Card} />);
    expect(t.byId('link').matches(`a.${className}[href="#top"]`)).toBe(true);
    expect(t.byId('card').matches(`article.${className}`)).toBe(true);
  });

  test('sets a callback ref once, and clears it', async () => {
    const ref = vi.fn();
    const { unmount } = t.mount(<Kit {...own} ref={ref} />, { strict: false });
    await t.settled();
    unmount();
    expect(ref.mock.calls).toEqual([[expect.any(HTMLDivElement)], [null]]);
  });

  if (takesChild) {
    test('with asChild adds no wrapper, and keeps what the child had', () => {
      const [outer, inner] = [createRef<HTMLElement>(), createRef<HTMLParagraphElement>()];
      const onClick = vi.fn();
      const { container } = t.mount(
        <Kit {...own} asChild ref={outer} className="a" style={{ top: 1 }} onClick={onClick}>
          <p ref={inner} className="b" style={{ left: 2 }} onClick={onClick} />
        </Kit>,
      );
      const child = container.firstChild as HTMLElement;
      child.click();
      expect([outer.current, inner.current, child.localName]).toEqual([child, child, 'p']);
      expect(child.className).toBe(`a b ${className}`);
      expect(child.style.cssText).toBe('top: 1px; left: 2px;');
      expect(onClick).toHaveBeenCalledTimes(2);
    });
  }

  test('is visible as server HTML, and hydrates with no warning, dip or replay', async () => {
    // Until a paint, the last test's shared element could be morphed from.
    await t.frames(2);
    const ui = <Kit {...own} id="box" children={content} />;
    const { hydrate } = t.serve(ui);
    const look = () => `${t.opacityOf('box')} ${JSON.stringify(t.rectOf('box'))}`;
    const served = look();
    expect(served).toMatch(/^1 /);
    expect(t.rectOf('box').height).toBeGreaterThan(0);

    hydrate();
    for (let frame = 0; frame < 6; frame++) {
      await t.frames();
      expect(look()).toBe(served);
    }
  });
});
