import Link from 'next/link';
import type { ReactNode } from 'react';
import { NextPages } from './NextPages';

const LINKS = ['long', 'short', 'slow', 'other#middle'];

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <>
      <nav style={{ position: 'fixed', top: 0, right: 0, zIndex: 1 }}>
        {LINKS.map((name) => (
          <Link key={name} href={`/pages/${name}`} prefetch={false}>
            {name}
          </Link>
        ))}
      </nav>
      <NextPages>{children}</NextPages>
    </>
  );
}
