'use client';
import { PageTransition } from 'afterpaint';
import { useSelectedLayoutSegments } from 'next/navigation';
import type { ReactNode } from 'react';

// The server needs no name for the page, and with cacheComponents must not wait for one.
const useSegments = typeof window === 'undefined' ? () => [] : useSelectedLayoutSegments;

export const NextPages = ({ children }: { children: ReactNode }) => (
  <PageTransition page={useSegments().join('/')}>{children}</PageTransition>
);
