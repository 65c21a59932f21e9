import { useState } from 'react';
import { useMeasure, type MeasureOptions } from 'afterpaint';

export function Readout(props: MeasureOptions) {
  const [ref, size] = useMeasure(props);
  const [share, setShare] = useState(100);

  return (
    <div className="demo stack">
      <label className="row muted">
        Width
        <input
          type="range"
          className="range grow"
          min={70}
          value={share}
          onChange={(event) => setShare(event.target.valueAsNumber)}
        />
      </label>
      <div ref={ref} className="card row wrap" style={{ width: `${share}%`, height: 220 }}>
        {Object.entries(size).map(
          ([name, value]) =>
            typeof value === 'number' && (
              <div key={name}>
                <p className="mono muted">{name}</p>
                <p className="figure">{Math.round(value)}</p>
              </div>
            ),
        )}
      </div>
    </div>
  );
}
