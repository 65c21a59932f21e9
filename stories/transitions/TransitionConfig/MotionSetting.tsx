import { useState } from 'react';
import { Collapsible, TransitionConfig, useReducedMotion } from 'afterpaint';

export function MotionSetting() {
  const [reduce, setReduce] = useState(false);

  return (
    <TransitionConfig reducedMotion={reduce ? 'always' : undefined}>
      <div className="demo stack" style={{ minHeight: 220 }}>
        <label className="card row">
          <input
            type="checkbox"
            className="check"
            checked={reduce}
            onChange={() => setReduce(!reduce)}
          />
          <span className="title grow">Reduce motion</span>
          <MotionStatus />
        </label>
        <div className="card flush">
          <Collapsible trigger={<button className="disclosure">What changes?</button>}>
            <p className="muted" style={{ padding: '0 20px 18px' }}>
              Panels like this one open at once, and nothing slides or grows. Fades remain.
            </p>
          </Collapsible>
        </div>
      </div>
    </TransitionConfig>
  );
}

function MotionStatus() {
  return <span className="badge">{useReducedMotion() ? 'Fades only' : 'Full motion'}</span>;
}
