import { useState } from 'react';
import { Measure } from 'afterpaint';
import './TrafficCard.css';

const visits = Array.from({ length: 30 }, (_, day) =>
  Math.round(520 + day * 14 + Math.sin(day * 0.9) * 170),
);

function Traffic({ width }: { width: number }) {
  const days = width < 340 ? 7 : width < 540 ? 14 : 30;
  const shown = visits.slice(-days);
  const total = shown.reduce((sum, count) => sum + count, 0);

  return (
    <>
      <div className="row wrap">
        <div className="grow" style={{ flexBasis: 100 }}>
          <h3 className="muted traffic-label">Visits, last {days} days</h3>
          <p className="figure">{total.toLocaleString('en')}</p>
        </div>
        <span className="badge">{Math.round(width)} px</span>
      </div>
      <div className="traffic-bars" role="img" aria-label={`Daily visits over ${days} days`}>
        {shown.map((count, day) => (
          <span key={day} style={{ height: `${(count / Math.max(...shown)) * 100}%` }} />
        ))}
      </div>
    </>
  );
}

export function TrafficCard() {
  const [share, setShare] = useState(100);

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
      <Measure className="card stack" style={{ width: `${share}%`, minWidth: 150 }}>
        {({ width }) => <Traffic width={width} />}
      </Measure>
    </div>
  );
}
