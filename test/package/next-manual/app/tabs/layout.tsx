import { FadeIn } from 'afterpaint';
import Link from 'next/link';
import type { ReactNode } from 'react';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <div className="h-[3000px] bg-amber-200">
      <input id="layout" aria-label="Filter" />
      <FadeIn appear={false} children={<Link href="/tabs/two">Two</Link>} />
      {children}
    </div>
  );
}
