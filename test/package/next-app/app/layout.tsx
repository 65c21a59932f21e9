import 'afterpaint/styles.css';
import { ClientOnly } from 'afterpaint';
import type { ReactNode } from 'react';
import './theme.css';

export const dynamic = 'force-dynamic';
export const metadata = { title: 'An app that uses afterpaint', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
        <footer>
          <ClientOnly fallback="Served">Hydrated</ClientOnly>
        </footer>
      </body>
    </html>
  );
}
