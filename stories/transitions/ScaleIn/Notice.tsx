import { useState } from 'react';
import { ScaleIn, type ScaleInProps } from 'afterpaint';

export function Notice(props: ScaleInProps) {
  const [show, setShow] = useState(true);

  return (
    <div className="demo stack" style={{ minHeight: 150 }}>
      <button
        className="button primary"
        style={{ alignSelf: 'center' }}
        onClick={() => setShow(!show)}
      >
        {show ? 'Hide' : 'Show'}
      </button>
      <ScaleIn {...props} show={show} className="card">
        <p className="title">Deployment ready</p>
        <p className="muted">storefront · built in 42 s</p>
      </ScaleIn>
    </div>
  );
}
