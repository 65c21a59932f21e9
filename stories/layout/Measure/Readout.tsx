import { useState } from 'react';
import { Measure, type MeasureOptions } from 'afterpaint';

export function Readout(props: MeasureOptions) {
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
      <Measure {...props} className="card row wrap" style={{ width: `${share}%`, height: 220 }}>
        {(size) =>
          Object.entries(size).map(
            ([name, value]) =>
              typeof value === 'number' && (
                <div key={name}>
                  <p className="mono muted">{name}</p>
                  <p className="figure">{Math.round(value)}</p>
                </div>
              ),
          )
        }
      </Measure>
    </div>
  );
}
