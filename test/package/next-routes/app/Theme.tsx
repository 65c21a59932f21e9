import type { ReactNode } from 'react';

/** Transitions stand still until the test moves them. */
export const Theme = ({ children }: { children: ReactNode }) => (
  <main style={{ '--ap-duration': '1000s', '--ap-easing': 'linear' } as object}>{children}</main>
);
