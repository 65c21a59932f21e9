import { useRef } from 'react';
import { useReducedMotion } from 'afterpaint';
import './Gallery.css';

const glazes = {
  Moss: '#8fae8b',
  Clay: '#d69a7e',
  Slate: '#8792b0',
  Sand: '#dcc9a0',
  Plum: '#a27fa5',
  Tide: '#7fb2bd',
};

export function Gallery() {
  const track = useRef<HTMLUListElement>(null);
  const reduced = useReducedMotion();

  const reveal = (item?: Element | null) =>
    item?.scrollIntoView({ behavior: reduced ? 'instant' : 'smooth', block: 'nearest' });

  return (
    <div className="demo card stack">
      <div className="row">
        <div className="grow">
          <h3 className="title">Glazes</h3>
          <p className="muted">{reduced ? 'Jumps at once' : 'Scrolls smoothly'}</p>
        </div>
        <button className="button" onClick={() => reveal(track.current?.firstElementChild)}>
          First
        </button>
        <button className="button" onClick={() => reveal(track.current?.lastElementChild)}>
          Last
        </button>
      </div>
      <ul ref={track} className="row gallery" tabIndex={0} aria-label="Glazes">
        {Object.entries(glazes).map(([name, color]) => (
          <li key={name}>
            <div style={{ background: color }} />
            {name}
          </li>
        ))}
      </ul>
    </div>
  );
}
