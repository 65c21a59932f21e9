import { useState } from 'react';
import { FadeIn, type FadeInProps } from 'afterpaint';

export function Notice(props: FadeInProps) {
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
      <FadeIn {...props} show={show} className="card">
        <p className="title">Deployment ready</p>
        <p className="muted">storefront · built in 42 s</p>
      </FadeIn>
    </div>
  );
}
