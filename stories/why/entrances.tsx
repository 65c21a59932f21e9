import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { SlideIn, useAfterPaintEffect } from 'afterpaint';

export const DURATION = 300;

export interface EntranceProps {
  /** Read layout before leaving the start state: the usual repair. */
  reflow: boolean;
  children: ReactNode;
}

const styleFor = (visible: boolean) => ({
  opacity: visible ? 1 : 0,
  translate: visible ? '0 0' : '0 24px',
  transition: `opacity ${DURATION}ms ease-out, translate ${DURATION}ms ease-out`,
});

/** What people write first: the effect sets the end state through a ref. */
export function WithRef({ children }: EntranceProps) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    Object.assign(ref.current!.style, styleFor(true));
  }, []);
  return (
    <div ref={ref} style={styleFor(false)}>
      {children}
    </div>
  );
}

/** The same code, with one name changed. */
export function WithRefAfterPaint({ children }: EntranceProps) {
  const ref = useRef<HTMLDivElement>(null);
  useAfterPaintEffect(() => {
    Object.assign(ref.current!.style, styleFor(true));
  }, []);
  return (
    <div ref={ref} style={styleFor(false)}>
      {children}
    </div>
  );
}

/** The render that this effect asks for races the next frame. */
export function WithEffect({ reflow, children }: EntranceProps) {
  const ref = useRef<HTMLDivElement>(null);
  const [visible, setVisible] = useState(false);
  useEffect(() => {
    if (reflow) ref.current?.getBoundingClientRect();
    setVisible(true);
  }, [reflow]);
  return (
    <div ref={ref} style={styleFor(visible)}>
      {children}
    </div>
  );
}

export function WithLayoutEffect({ reflow, children }: EntranceProps) {
  const ref = useRef<HTMLDivElement>(null);
  const [visible, setVisible] = useState(false);
  useLayoutEffect(() => {
    if (reflow) ref.current?.getBoundingClientRect();
    setVisible(true);
  }, [reflow]);
  return (
    <div ref={ref} style={styleFor(visible)}>
      {children}
    </div>
  );
}

export function WithAfterpaint({ children }: EntranceProps) {
  return (
    <SlideIn distance={24} duration={DURATION} easing="ease-out" delay={0}>
      {children}
    </SlideIn>
  );
}
