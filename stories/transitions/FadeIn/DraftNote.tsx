import { useState } from 'react';
import { FadeIn } from 'afterpaint';

export function DraftNote() {
  const [open, setOpen] = useState(true);

  return (
    <div className="demo stack" style={{ minHeight: 250 }}>
      <div className="card row">
        <div className="grow">
          <h3 className="title">Order 4821</h3>
          <p className="muted">3 items · ships tomorrow</p>
        </div>
        <button className="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          Delivery note
        </button>
      </div>
      <FadeIn show={open} keepMounted className="card">
        <label className="field">
          Note for the courier
          <textarea className="input" rows={3} />
        </label>
      </FadeIn>
    </div>
  );
}
