import { useState } from 'react';
import { Transition } from 'afterpaint';

export function Shipment() {
  const [sent, setSent] = useState(false);

  return (
    <div className="demo stack" style={{ minHeight: 140 }}>
      <div className="row">
        <h3 className="title grow">Ready to ship</h3>
        <button className="button primary" onClick={() => setSent(!sent)}>
          {sent ? 'Undo' : 'Dispatch'}
        </button>
      </div>
      <Transition
        show={!sent}
        appear={false}
        from={{ opacity: 0, scale: 0.9 }}
        exitTo={{ opacity: 0, translate: '120px 0', rotate: '4deg' }}
        className="card row"
      >
        <span className="icon" aria-hidden>
          →
        </span>
        <div className="grow">
          <p className="title">Parcel 4821</p>
          <p className="muted">2.4 kg · Rotterdam to Lyon</p>
        </div>
        <span className="badge">Express</span>
      </Transition>
    </div>
  );
}
