import { StrictMode, useEffect, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect } from 'vitest';
import { takeMessages } from './console';
import { flushSync } from 'react-dom';
import { onCleanUp } from './mount';

function App({ children, onHydrated = () => {} }) {
  useEffect(() => onHydrated(), [onHydrated]);
  return <StrictMode>{children}</StrictMode>;
}

/**
 * Puts the server's HTML on the page. `hydrate` resolves, once React has it, to a `render`.
 * What is inside a `Suspense` may hydrate later: wait for an effect in there before changing it.
 */
export function serve(ui: ReactNode) {
  const container = document.body.appendChild(document.createElement('div'));
  onCleanUp(() => container.remove());
  container.innerHTML = renderToString(<App>{ui}</App>);
  // React 18 warns of layout effects here only because this "server" has a document.
  expect(takeMessages().filter((message) => !/useLayoutEffect/.test(message))).toEqual([]);

  const hydrate = () =>
    new Promise<(next: ReactNode) => void>((resolve) => {
      const render = (next) => flushSync(() => root.render(<App>{next}</App>));
      const root = hydrateRoot(container, <App onHydrated={() => resolve(render)}>{ui}</App>);
      onCleanUp(() => root.unmount());
    });
  return { container, hydrate };
}
