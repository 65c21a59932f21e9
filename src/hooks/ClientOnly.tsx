'use client';
import { React, useIsHydrating, type ReactElement, type ReactNode } from '../utils';

export interface ClientOnlyProps {
  /** What only a browser can render. */
  children?: ReactNode;
  /**
   * What the server renders in its place. A mount after hydration never shows it.
   * @default null
   */
  fallback?: ReactNode;
}

/** Keeps its children out of server rendering, with no mismatch when the page hydrates. */
export function ClientOnly({ children, fallback }: ClientOnlyProps): ReactElement {
  return <>{useIsHydrating() ? fallback : children}</>;
}
