import { useState } from 'react';
import { AutoSize } from 'afterpaint';

export function PublishButton() {
  const [published, setPublished] = useState(false);

  return (
    <div className="demo card row">
      <p className="title grow">Release notes</p>
      <span className={published ? 'badge success' : 'badge'}>{published ? 'Live' : 'Draft'}</span>
      <button className="button primary" onClick={() => setPublished(!published)}>
        <AutoSize as="span" axis="width">
          {published ? 'Move back to drafts' : 'Publish'}
        </AutoSize>
      </button>
    </div>
  );
}
