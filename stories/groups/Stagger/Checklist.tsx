import { useState } from 'react';
import { FadeIn, SlideIn, Stagger } from 'afterpaint';

const steps = ['Connect a repository', 'Choose a region', 'Invite your team'];

export function Checklist() {
  const [open, setOpen] = useState(true);

  return (
    <div className="demo stack" style={{ minHeight: 220 }}>
      <button
        className="button primary"
        style={{ alignSelf: 'center' }}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        Getting started
      </button>
      <FadeIn show={open} delay={{ exit: 200 }} as="ol" className="card stack">
        <Stagger interval={{ enter: 60, exit: 80 }}>
          {steps.map((step, index) => (
            <SlideIn key={step} as="li" from="start" className="row">
              <span className="badge">{index + 1}</span>
              {step}
            </SlideIn>
          ))}
        </Stagger>
      </FadeIn>
    </div>
  );
}
