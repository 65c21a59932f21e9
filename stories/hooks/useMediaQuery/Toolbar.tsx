import { useState } from 'react';
import { useMediaQuery } from 'afterpaint';

const views = ['Board', 'Timeline', 'Table'];

export function Toolbar() {
  const isNarrow = useMediaQuery('(width < 40rem)');
  const [view, setView] = useState('Board');

  return (
    <div className="demo card row">
      <div className="grow">
        <h3 className="title">Roadmap</h3>
        <p className="muted">24 open items</p>
      </div>
      {isNarrow ? (
        <select
          className="input"
          aria-label="View"
          value={view}
          onChange={(event) => setView(event.target.value)}
        >
          {views.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      ) : (
        views.map((name) => (
          <button
            key={name}
            className={name === view ? 'button primary' : 'button'}
            aria-pressed={name === view}
            onClick={() => setView(name)}
          >
            {name}
          </button>
        ))
      )}
    </div>
  );
}
