import { useId, useState } from 'react';
import { Collapsible } from 'afterpaint';

export function ReleaseNotes() {
  const [open, setOpen] = useState(false);
  const id = useId();

  return (
    <article className="demo card stack">
      <div className="row">
        <h3 className="title grow">Offline maps</h3>
        <span className="badge">Version 4.2</span>
      </div>
      <Collapsible
        id={id}
        open={open}
        collapsedSize="3lh"
        contentProps={{ className: 'stack muted' }}
      >
        <p>
          Save a region before you set out, and search, routing and elevation profiles keep working
          with no signal. Saved regions refresh themselves on Wi-Fi, and only the tiles that changed
          are downloaded.
        </p>
        <p>
          Routes now show the surface of each stretch, so gravel and steps no longer come as a
          surprise. Recording a track uses less battery while the screen is off.
        </p>
      </Collapsible>
      <div>
        <button
          className="link"
          aria-expanded={open}
          aria-controls={id}
          onClick={() => setOpen(!open)}
        >
          {open ? 'Show less' : 'Read more'}
        </button>
      </div>
    </article>
  );
}
