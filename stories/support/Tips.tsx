import { useState, type ReactElement, type ReactNode } from 'react';

const tips = [
  ['Search from anywhere', 'Press / to jump to any project.'],
  [
    'Preview every branch',
    'Each push gets an address of its own, with the same settings as production. Share it for ' +
      'review, and it updates with every new commit. It is taken down a week after the merge.',
  ],
  [
    'Roll back in one click',
    'Earlier releases stay built, so going back to one takes seconds and needs no new commit.',
  ],
];

/** A card that steps through keyed tips of different heights, for a playground to wrap. */
export function Tips({ children }: { children: (tip: ReactElement) => ReactNode }) {
  const [index, setIndex] = useState(0);
  const [title, text] = tips[index]!;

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
        {children(
          <div key={title}>
            <p className="title">{title}</p>
            <p className="muted">{text}</p>
          </div>,
        )}
      </div>
    </div>
  );
}
