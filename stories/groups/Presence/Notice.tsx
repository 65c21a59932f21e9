import { useState } from 'react';
import { Presence, SlideIn, type SlideInProps } from 'afterpaint';

export function Notice(props: SlideInProps) {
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
      <Presence>
        {show && (
          <SlideIn key="card" {...props} className="card">
            <p className="title">Deployment ready</p>
            <p className="muted">storefront · built in 42 s</p>
          </SlideIn>
        )}
      </Presence>
    </div>
  );
}
