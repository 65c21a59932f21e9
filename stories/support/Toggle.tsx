import { useState, type ReactNode } from 'react';
import './Toggle.css';

/** A show/hide button above a slot that keeps its size while empty. */
export function Toggle({ children }: { children: (show: boolean) => ReactNode }) {
  const [show, setShow] = useState(true);

  return (
    <div className="demo toggle">
      <button className="button primary" onClick={() => setShow(!show)}>
        {show ? 'Hide' : 'Show'}
      </button>
      <div className="toggle-slot">{children(show)}</div>
    </div>
  );
}
