import * as kit from 'afterpaint';
import { FadeIn, SlideIn } from 'afterpaint';
import { expectTypeOf } from 'expect-type';
import { createRef, forwardRef, type ReactNode } from 'react';

const anchor = createRef<HTMLAnchorElement>();
const button = createRef<HTMLButtonElement>();

export const aTagBringsItsPropsAndItsRef = [
  <kit.AnimatedList as="a" href="/" ref={anchor} />,
  <kit.AutoSize as="a" href="/" ref={anchor} />,
  <kit.Collapsible as="a" href="/" ref={anchor} />,
  <kit.FadeIn as="a" href="/" ref={anchor} />,
  <kit.Measure as="a" href="/" ref={anchor} />,
  <kit.ScaleIn as="a" href="/" ref={anchor} />,
  <kit.SharedElement as="a" href="/" ref={anchor} name="logo" />,
  <kit.SlideIn as="a" href="/" ref={anchor} />,
  <kit.Swap as="a" href="/" ref={anchor} />,
  <kit.Transition as="a" href="/" ref={anchor} />,
  <FadeIn as="circle" r={4} ref={createRef<SVGCircleElement>()} />,
  // @ts-expect-error -- a div has no href
  <FadeIn href="/" />,
  // @ts-expect-error -- nor has a button
  <FadeIn as="button" href="/" />,
  // @ts-expect-error -- the ref is for another element
  <FadeIn as="a" ref={button} />,
  // @ts-expect-error -- no such tag
  <FadeIn as="anchor" />,
];

export const callbacksKnowTheElement = [
  <FadeIn
    ref={(element) => void expectTypeOf(element).toEqualTypeOf<HTMLDivElement | null>()}
    onClick={(event) =>
      expectTypeOf(event.currentTarget).toEqualTypeOf<EventTarget & HTMLDivElement>()
    }
  />,
  <FadeIn
    as="a"
    ref={(element) => void expectTypeOf(element).toEqualTypeOf<HTMLAnchorElement | null>()}
    onClick={(event) => expectTypeOf(event.currentTarget.href).toBeString()}
  />,
];

const Link = forwardRef<HTMLAnchorElement, { to: string; from?: number; children?: ReactNode }>(
  ({ to, children }, ref) => (
    <a href={to} ref={ref}>
      {children}
    </a>
  ),
);

export const aComponentBringsItsPropsAndItsRef = [
  <FadeIn as={Link} to="/" ref={anchor} />,
  // @ts-expect-error -- `to` is required
  <FadeIn as={Link} />,
  // @ts-expect-error -- `to` is a string
  <FadeIn as={Link} to={1} />,
  // @ts-expect-error -- Link takes no href
  <FadeIn as={Link} to="/" href="/" />,
  // @ts-expect-error -- the ref is for another element
  <FadeIn as={Link} to="/" ref={button} />,
];

export const anOwnPropWinsOverOneOfTheSameName = [
  <SlideIn as={Link} to="/" from="top" />,
  // @ts-expect-error -- this is Link's `from`
  <SlideIn as={Link} to="/" from={1} />,
  <kit.Measure as="video" onResize={({ width }) => expectTypeOf(width).toBeNumber()} />,
];
