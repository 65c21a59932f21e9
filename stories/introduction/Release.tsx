import { useState } from 'react';
import { Collapsible, ScaleIn, SlideIn } from 'afterpaint';

const steps = ['Built in 42 s', '318 tests passed', 'Live in 12 regions'];

export function Release() {
  const [live, setLive] = useState(true);

  return (
    <div className="demo" style={{ minHeight: 240 }}>
      <div className="card stack">
        <div className="row">
          <div className="grow">
            <h3 className="title">storefront</h3>
            <p className="muted">Release 2.8.0</p>
          </div>
          <ScaleIn show={live} className="badge success">
            Live
          </ScaleIn>
          <button className="button primary" onClick={() => setLive(!live)}>
            {live ? 'Roll back' : 'Deploy'}
          </button>
        </div>
        <Collapsible as="ul" open={live} className="list">
          {steps.map((step, index) => (
            <SlideIn as="li" key={step} from="start" delay={index * 80} className="row">
              <span className="badge success" aria-hidden>
                ✓
              </span>
              {step}
            </SlideIn>
          ))}
        </Collapsible>
      </div>
    </div>
  );
}
