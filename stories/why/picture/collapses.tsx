import { useState, type ReactNode } from 'react';
import { Collapsible } from 'afterpaint';
import { DURATION } from '../entrances';

export interface CollapseProps {
  open: boolean;
  children: ReactNode;
}

/** The usual recipe: a grid track goes to `0fr`, and the panel unmounts when that has ended. */
export function CollapseByHand({ open, children }: CollapseProps) {
  const [hasEnded, setHasEnded] = useState(false);
  if (!open && hasEnded) return null;
  return (
    <div
      style={{
        display: 'grid',
        gridTemplateRows: open ? '1fr' : '0fr',
        transition: `grid-template-rows ${DURATION}ms ease-out`,
      }}
      onTransitionEnd={() => setHasEnded(!open)}
    >
      <div style={{ overflow: 'hidden' }}>{children}</div>
    </div>
  );
}

export function CollapseWithAfterpaint({ open, children }: CollapseProps) {
  return (
    <Collapsible open={open} duration={DURATION} easing="ease-out">
      {children}
    </Collapsible>
  );
}
