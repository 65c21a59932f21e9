import { useState } from 'react';
import { Presence, SlideIn } from 'afterpaint';

const folders = {
  Inbox: 'You have read everything.',
  Drafts: 'Messages that you start are kept here.',
  Archive: 'Nothing has been archived yet.',
};

export function Inbox() {
  const [folder, setFolder] = useState<keyof typeof folders>('Inbox');

  return (
    <div className="demo card stack">
      <div className="row wrap" role="group" aria-label="Folder">
        {(Object.keys(folders) as (typeof folder)[]).map((name) => (
          <button
            key={name}
            className={name === folder ? 'button primary' : 'button'}
            aria-pressed={name === folder}
            onClick={() => setFolder(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div style={{ height: 160 }}>
        <Presence mode="wait" appear={false}>
          <SlideIn
            key={folder}
            distance={8}
            className="card"
            style={{ height: '100%', display: 'grid', placeContent: 'center', textAlign: 'center' }}
          >
            <h3 className="title">{folder}</h3>
            <p className="muted">{folders[folder]}</p>
          </SlideIn>
        </Presence>
      </div>
    </div>
  );
}
