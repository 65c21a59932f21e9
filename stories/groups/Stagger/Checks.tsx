import { useState } from 'react';
import { SlideIn, Stagger, type StaggerProps } from 'afterpaint';

const checks = { Lint: '8 s', Types: '14 s', Tests: '51 s', Build: '42 s', Preview: '6 s' };

export function Checks(props: StaggerProps) {
  const [show, setShow] = useState(true);

  return (
    <div className="demo stack" style={{ minHeight: 325 }}>
      <button
        className="button primary"
        style={{ alignSelf: 'center' }}
        onClick={() => setShow(!show)}
      >
        {show ? 'Hide' : 'Show'}
      </button>
      <div className="stack" style={{ gap: 8 }}>
        <Stagger {...props}>
          {Object.entries(checks).map(([name, time]) => (
            <SlideIn key={name} show={show} className="card row compact">
              <span className="grow">{name}</span>
              <span className="muted">{time}</span>
              <span className="badge success">Passed</span>
            </SlideIn>
          ))}
        </Stagger>
      </div>
    </div>
  );
}
