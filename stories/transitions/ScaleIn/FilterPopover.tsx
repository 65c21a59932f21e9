import { useState } from 'react';
import { ScaleIn } from 'afterpaint';
import './FilterPopover.css';

const builds = [
  { branch: 'main', status: 'Passed', tone: 'success' },
  { branch: 'checkout-redesign', status: 'Running', tone: '' },
  { branch: 'image-cache', status: 'Failed', tone: 'danger' },
];

export function FilterPopover() {
  const [open, setOpen] = useState(false);
  const [hidden, setHidden] = useState<Record<string, boolean>>({});

  return (
    <div className="demo card stack builds">
      <div className="row">
        <h3 className="title grow">Builds</h3>
        <div
          className="popover-anchor"
          onKeyDown={(event) => event.key === 'Escape' && setOpen(false)}
        >
          <button className="button" aria-expanded={open} onClick={() => setOpen(!open)}>
            Filter
          </button>
          <ScaleIn show={open} origin="top" scale={0.85} className="card raised popover">
            {builds.map(({ status }) => (
              <label key={status} className="row">
                <input
                  type="checkbox"
                  className="check"
                  checked={!hidden[status]}
                  onChange={() => setHidden({ ...hidden, [status]: !hidden[status] })}
                />
                {status}
              </label>
            ))}
          </ScaleIn>
        </div>
      </div>
      <ul className="list">
        {builds
          .filter(({ status }) => !hidden[status])
          .map(({ branch, status, tone }) => (
            <li key={branch} className="row">
              <span className={`badge ${tone}`}>{status}</span>
              <span className="mono">{branch}</span>
            </li>
          ))}
      </ul>
    </div>
  );
}
