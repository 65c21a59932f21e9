import { useState, type CSSProperties } from 'react';
import { FadeIn, SharedElement } from 'afterpaint';
import './Album.css';

const photos = [
  { title: 'Low tide', hue: 220, detail: '35 mm · f/8 · 1/250 s' },
  { title: 'Dunes', hue: 60, detail: '85 mm · f/11 · 1/500 s' },
  { title: 'Pine ridge', hue: 155, detail: '50 mm · f/5.6 · 1/125 s' },
  { title: 'Red rock', hue: 30, detail: '24 mm · f/9 · 1/320 s' },
  { title: 'Blue hour', hue: 290, detail: '35 mm · f/2.8 · 2 s' },
  { title: 'Lagoon', hue: 195, detail: '28 mm · f/8 · 1/400 s' },
  { title: 'Salt flat', hue: 350, detail: '24 mm · f/11 · 1/800 s' },
  { title: 'Clearing', hue: 130, detail: '50 mm · f/4 · 1/200 s' },
  { title: 'Headland', hue: 255, detail: '70 mm · f/8 · 1/250 s' },
];
type Photo = (typeof photos)[number];

export function Album() {
  const [open, setOpen] = useState<Photo>();
  // Remembered, so that its thumbnail gets the focus back.
  const [last, setLast] = useState<Photo>();

  const close = () => {
    setLast(open);
    setOpen(undefined);
  };

  return (
    <div className="demo card album" onKeyDown={({ key }) => key === 'Escape' && open && close()}>
      {open ? (
        <div className="stack">
          <Picture {...open} />
          <FadeIn className="row">
            <div className="grow">
              <h3 className="title">{open.title}</h3>
              <p className="muted">{open.detail}</p>
            </div>
            <button className="button" autoFocus onClick={close}>
              All photos
            </button>
          </FadeIn>
        </div>
      ) : (
        <div className="thumbnails">
          <h3 className="title">Landscapes</h3>
          {photos.map((photo) => (
            <button
              key={photo.title}
              className="link"
              aria-label={photo.title}
              data-last={photo === last}
              autoFocus={photo === last}
              onClick={() => setOpen(photo)}
            >
              <Picture {...photo} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

function Picture({ title, hue }: Photo) {
  const style = { '--hue': hue } as CSSProperties;
  return <SharedElement as="span" name={title} className="photo" style={style} />;
}
