import { useState } from 'react';
import { AutoSize, type AutoSizeProps } from 'afterpaint';

const tips = [
  'Press / to jump to any project.',
  'Each push gets an address of its own, with the same settings as production. Share it for review, and it updates with every new commit. It is taken down a week after the merge.',
  'Earlier releases stay built, so going back to one takes seconds and needs no new commit.',
];

export function Tips(props: AutoSizeProps) {
  const [index, setIndex] = useState(0);

  return (
    <div className="demo" style={{ minHeight: 200 }}>
      <div className="card stack">
        <div className="row">
          <span className="muted grow">
            Tip {index + 1} of {tips.length}
          </span>
          <button className="button primary" onClick={() => setIndex((index + 1) % tips.length)}>
            Next tip
          </button>
        </div>
        <AutoSize {...props}>
          <p key={index}>{tips[index]}</p>
        </AutoSize>
      </div>
    </div>
  );
}
