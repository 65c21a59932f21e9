import { useState, type CSSProperties } from 'react';
import { Presence, SlideIn } from 'afterpaint';
import './Photos.css';

const photos = [
  { title: 'Dunes at noon', hue: 70 },
  { title: 'Pine ridge', hue: 150 },
  { title: 'The fjord', hue: 240 },
  { title: 'Heather at dusk', hue: 320 },
];

export function Photos() {
  const [{ index, isBack }, setPlace] = useState({ index: 0, isBack: false });
  const go = (by: number) =>
    setPlace({ index: (index + by + photos.length) % photos.length, isBack: by < 0 });
  const { title, hue } = photos[index]!;

  return (
    <div className="demo card stack">
      <div className="photos">
        <Presence appear={false} exitTo={isBack ? 'end' : 'start'}>
          <SlideIn
            key={title}
            from={isBack ? 'start' : 'end'}
            className="photo"
            role="img"
            aria-label={title}
            style={{ '--hue': hue } as CSSProperties}
          />
        </Presence>
      </div>
      <div className="row">
        <h3 className="title grow">{title}</h3>
        <button className="button" onClick={() => go(-1)}>
          Previous
        </button>
        <button className="button" onClick={() => go(1)}>
          Next
        </button>
      </div>
    </div>
  );
}
