import { useState } from 'react';
import { AnimatedNumber } from 'afterpaint';

const tracks = { 'Low tide': 214, 'Harbour lights': 187, 'Night ferry': 342 };

const asMinutes = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;

export function Playlist() {
  const [skipped, setSkipped] = useState<string[]>([]);
  const total = Object.entries(tracks).reduce(
    (sum, [name, seconds]) => (skipped.includes(name) ? sum : sum + seconds),
    0,
  );

  return (
    <div className="demo card stack">
      <div>
        <h3 className="muted">Playing time</h3>
        <AnimatedNumber className="figure" value={total} format={asMinutes} duration={600} />
      </div>
      {Object.entries(tracks).map(([name, seconds]) => (
        <label key={name} className="row">
          <input
            type="checkbox"
            className="check"
            checked={!skipped.includes(name)}
            onChange={({ target }) =>
              setSkipped(
                target.checked ? skipped.filter((each) => each !== name) : [...skipped, name],
              )
            }
          />
          <span className="grow">{name}</span>
          <span className="muted">{asMinutes(seconds)}</span>
        </label>
      ))}
    </div>
  );
}
