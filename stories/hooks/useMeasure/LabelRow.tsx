import { useState } from 'react';
import { useMeasure } from 'afterpaint';

const labels = ['checkout', 'payments', 'mobile', 'regression', 'urgent', 'backend'];
const LABEL = 92;
const GAP = 8;
const COUNTER = 40;

export function LabelRow() {
  const [share, setShare] = useState(70);
  const [ref, { width }] = useMeasure();
  const allFit = labels.length * (LABEL + GAP) - GAP <= width;
  const shown = allFit ? labels : labels.slice(0, Math.max(0, (width - COUNTER) / (LABEL + GAP)));

  return (
    <div className="demo wide stack">
      <label className="row muted">
        Column width
        <input
          type="range"
          className="range grow"
          min={35}
          value={share}
          onChange={(event) => setShare(event.target.valueAsNumber)}
        />
      </label>
      <div className="card stack" style={{ width: `${share}%` }}>
        <h3 className="title">Card form loses focus</h3>
        <div ref={ref} className="row" style={{ gap: GAP }}>
          {shown.map((label) => (
            <span key={label} className="badge" style={{ width: LABEL }}>
              {label}
            </span>
          ))}
          {!allFit && <span className="muted">+{labels.length - shown.length}</span>}
        </div>
      </div>
    </div>
  );
}
