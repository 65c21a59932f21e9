import { useState } from 'react';
import { Transition } from 'afterpaint';
import './BoardingPass.css';

const details = { Boards: '09:40', Gate: 'B12', Seat: '14A' };

export function BoardingPass() {
  const [show, setShow] = useState(true);

  return (
    <div className="demo stack" style={{ minHeight: 220 }}>
      <div className="row">
        <h3 className="title grow">Trip to Helsinki</h3>
        <button className="button" onClick={() => setShow(!show)}>
          {show ? 'Hide pass' : 'Show pass'}
        </button>
      </div>
      <Transition show={show} className="card stack pass">
        <div className="row">
          <p className="figure grow">LIS – HEL</p>
          <span className="badge success">On time</span>
        </div>
        <dl className="row">
          {Object.entries(details).map(([term, value]) => (
            <div key={term} className="grow">
              <dt className="muted">{term}</dt>
              <dd className="title">{value}</dd>
            </div>
          ))}
        </dl>
      </Transition>
    </div>
  );
}
