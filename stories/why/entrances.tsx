import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { SlideIn } from 'afterpaint';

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
