import { useState } from 'react';
import { AnimatedLayout } from 'afterpaint';
import './Selection.css';

export function Selection() {
  const [isSelecting, setIsSelecting] = useState(false);

  return (
    <div className="demo card stack">
      <div>
        <h3 className="title">Q4 receipts</h3>
        <p className="muted">{isSelecting ? '3 of 18 files selected' : '18 files, 42 MB'}</p>
      </div>
      <AnimatedLayout className="row selection-bar" role="group" aria-label="Actions">
        <button className="button primary" onClick={() => setIsSelecting(!isSelecting)}>
          {isSelecting ? 'Done' : 'Select'}
        </button>
        {isSelecting && (
          <>
            <button className="button">Move</button>
            <button className="button">Share</button>
          </>
        )}
      </AnimatedLayout>
    </div>
  );
}
