import { useState } from 'react';
import { SlideIn, TransitionConfig, type TransitionConfigProps } from 'afterpaint';

export function Notice(props: TransitionConfigProps) {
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
      <TransitionConfig {...props}>
        <SlideIn show={show} distance={40} className="card">
          <p className="title">Deployment ready</p>
          <p className="muted">storefront · built in 42 s</p>
        </SlideIn>
      </TransitionConfig>
    </div>
  );
}
