import type { Measurement } from 'afterpaint';
import './Readout.css';

/** The numbers of a measurement. Put it in a `resizable` card, which has a corner to drag. */
export function Readout({ size }: { size: Measurement }) {
  return (
    <dl className="readout">
      {Object.entries(size).map(
        ([name, value]) =>
          typeof value === 'number' && (
            <div key={name}>
              <dt className="mono muted">{name}</dt>
              <dd className="figure">{Math.round(value)}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
