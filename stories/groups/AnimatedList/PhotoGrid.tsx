import { useState, type CSSProperties } from 'react';
import { AnimatedList } from 'afterpaint';
import './PhotoGrid.css';

const photos = [
  { title: 'Low tide', album: 'Coast', hue: 220, starred: true },
  { title: 'Dunes', album: 'Desert', hue: 60 },
  { title: 'Pine ridge', album: 'Forest', hue: 155, starred: true },
  { title: 'Red rock', album: 'Desert', hue: 30, starred: true },
  { title: 'Headland', album: 'Coast', hue: 255 },
  { title: 'Clearing', album: 'Forest', hue: 130 },
  { title: 'Lagoon', album: 'Coast', hue: 195, starred: true },
  { title: 'Salt flat', album: 'Desert', hue: 350 },
  { title: 'Morning fog', album: 'Forest', hue: 175 },
  { title: 'Blue hour', album: 'Coast', hue: 290, starred: true },
];

export function PhotoGrid() {
  const [filter, setFilter] = useState('All');
  const shown = photos.filter(({ album, starred }) =>
    filter === 'Starred' ? starred : filter === 'All' || filter === album,
  );

  return (
    <div className="demo wide card stack">
      <div className="row wrap" role="group" aria-label="Album">
        {['All', 'Starred', 'Coast', 'Desert', 'Forest'].map((name) => (
          <button
            key={name}
            className={name === filter ? 'button primary' : 'button'}
            aria-pressed={name === filter}
            onClick={() => setFilter(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <AnimatedList as="ul" from={{ opacity: 0, scale: 0.8 }} stagger className="photo-grid">
        {shown.map(({ title, hue }) => (
          <li key={title}>
            <div className="photo" style={{ '--hue': hue } as CSSProperties} />
            {title}
          </li>
        ))}
      </AnimatedList>
      <p className="muted" role="status">
        {shown.length} of {photos.length} photos
      </p>
    </div>
  );
}
