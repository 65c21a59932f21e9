'use client';
import { ClientOnly, PageTransition } from 'afterpaint';
import Link from 'next/link';
import { useSelectedLayoutSegments } from 'next/navigation';
import type { ReactNode } from 'react';

// The server needs no name for the page, and with cacheComponents must not wait for one.
const useSegments = typeof window === 'undefined' ? () => [] : useSelectedLayoutSegments;

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <>
      <Link href="/items" prefetch={false} children="Next" />
      <PageTransition page={useSegments().join('/')}>{children}</PageTransition>
      <ClientOnly>Hydrated</ClientOnly>
    </>
  );
}
