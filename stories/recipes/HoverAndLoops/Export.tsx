import { useState } from 'react';
import { Collapsible } from 'afterpaint';
import './Export.css';

export function Export() {
  const [isRunning, setIsRunning] = useState(true);

  return (
    <div className="demo" style={{ minHeight: 160 }}>
      <div className="card stack">
        <div className="row">
          <h3 className="title grow">Quarterly report</h3>
          <button className="button primary pressable" onClick={() => setIsRunning(!isRunning)}>
            {isRunning ? 'Cancel' : 'Export'}
          </button>
        </div>
        <Collapsible open={isRunning} fade className="stack">
          <p className="row muted">
            <span className="spinner" /> Collecting invoices
          </p>
          <div className="shimmer" />
        </Collapsible>
      </div>
    </div>
  );
}
