import { useState } from 'react';
import { useIsomorphicLayoutEffect } from 'afterpaint';
import './SavedTheme.css';

const themes = ['Default', 'Sepia', 'Night'];
const script = `try { document.documentElement.dataset.reader = localStorage.reader ?? '' } catch {}`;

/** For the `<head>` of a page that is rendered on the server. */
export const ThemeScript = () => <script dangerouslySetInnerHTML={{ __html: script }} />;

function useSavedTheme() {
  const [theme, setTheme] = useState('Default');

  function apply(next: string) {
    document.documentElement.dataset.reader = next;
    setTheme(next);
  }

  useIsomorphicLayoutEffect(() => {
    try {
      if (themes.includes(localStorage.reader)) apply(localStorage.reader);
    } catch {
      // Storage is blocked, so the default stays.
    }
  }, []);

  function choose(next: string) {
    apply(next);
    try {
      localStorage.reader = next;
    } catch {
      // The choice lasts until the page is closed.
    }
  }

  return [theme, choose] as const;
}

export function SavedTheme() {
  const [theme, choose] = useSavedTheme();

  return (
    <article className="demo card stack reader">
      <h3 className="title">Reading the tides</h3>
      <p>
        High water comes about fifty minutes later each day. Plan to cross the causeway two hours
        either side of low water, and allow more when the wind is onshore.
      </p>
      <div className="row" role="group" aria-label="Theme">
        {themes.map((name) => (
          <button
            key={name}
            className="button"
            aria-pressed={name === theme}
            onClick={() => choose(name)}
          >
            {name}
          </button>
        ))}
      </div>
    </article>
  );
}
