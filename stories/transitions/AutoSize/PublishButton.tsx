import { useState } from 'react';
import { AutoSize } from 'afterpaint';

export function PublishButton() {
  const [published, setPublished] = useState(false);

  return (
    <div className="demo card row wrap">
      <p className="title grow" style={{ flexBasis: 120 }}>
        Release notes
      </p>
      <span className={published ? 'badge success' : 'badge'}>{published ? 'Live' : 'Draft'}</span>
      <button className="button primary" onClick={() => setPublished(!published)}>
        <AutoSize as="span" axis="width">
          {published ? 'Move back to drafts' : 'Publish'}
        </AutoSize>
      </button>
    </div>
  );
}
