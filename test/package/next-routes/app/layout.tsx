import { ClientOnly } from 'afterpaint';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Theme } from './Theme';

export const metadata = { title: 'Routes under afterpaint', icons: 'data:,' };

const LINKS = ['/', '/items/1', '/items/2', '/photo', '/kept/one', '/kept/two'];

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          {LINKS.map((href) => (
            <Link key={href} href={href} prefetch={false} style={{ margin: 8 }}>
              {href}
            </Link>
          ))}
        </nav>
        <Theme>{children}</Theme>
        <ClientOnly>
          <footer>Hydrated</footer>
        </ClientOnly>
      </body>
    </html>
  );
}
