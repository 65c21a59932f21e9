import { useRef, useState } from 'react';
import { AnimatedList, type AnimatedListProps } from 'afterpaint';

export function Queue(props: AnimatedListProps) {
  const [builds, setBuilds] = useState([104, 103, 102, 101]);
  const nextId = useRef(105);

  return (
    <div className="demo stack">
      <div className="row wrap">
        <button className="button primary" onClick={() => setBuilds([nextId.current++, ...builds])}>
          Add
        </button>
        <button className="button" onClick={() => setBuilds([...builds].reverse())}>
          Reverse
        </button>
        <button className="button" onClick={() => setBuilds(builds.filter((_, i) => i % 2))}>
          Remove half
        </button>
      </div>
      <AnimatedList {...props} as="ul" className="stack" style={{ gap: 8, padding: 0 }}>
        {builds.map((id) => (
          <li key={id} className="card row compact">
            <span className="grow">Build {id}</span>
            <button
              className="close"
              aria-label={`Cancel build ${id}`}
              onClick={() => setBuilds(builds.filter((other) => other !== id))}
            >
              ×
            </button>
          </li>
        ))}
      </AnimatedList>
      <p className="muted">{builds.length} in the queue</p>
    </div>
  );
}
