import { useState } from 'react';
import { SlideIn } from 'afterpaint';
import './ExportPanel.css';

const invoices = [
  { id: 'INV-0212', month: 'March', total: '$1,280.00' },
  { id: 'INV-0187', month: 'February', total: '$1,140.00' },
  { id: 'INV-0163', month: 'January', total: '$960.00' },
];

export function ExportPanel() {
  const [ready, setReady] = useState(false);

  return (
    <div className="demo card stack export-panel">
      <div>
        <h3 className="title">Invoices</h3>
        <p className="muted">First quarter</p>
      </div>
      <ul className="list">
        {invoices.map(({ id, month, total }) => (
          <li key={id} className="row">
            <div className="grow">
              {month}
              <p className="mono muted">{id}</p>
            </div>
            {total}
            <span className="badge success">Paid</span>
          </li>
        ))}
      </ul>
      <div className="row end">
        <button className="button primary" onClick={() => setReady(true)}>
          Export as CSV
        </button>
      </div>

      <div role="status" className="export-notice">
        <SlideIn
          show={ready}
          from="top"
          distance="100%"
          duration={{ enter: 550, exit: 200 }}
          easing={{ enter: 'cubic-bezier(0.34, 1.56, 0.64, 1)', exit: 'ease-in' }}
          className="card raised row"
        >
          <span className="icon success" aria-hidden>
            ↓
          </span>
          <div className="grow">
            <p className="title">Export ready</p>
            <p className="muted">invoices-q1.csv · 4 kB</p>
          </div>
          <button className="button" onClick={() => setReady(false)}>
            Dismiss
          </button>
        </SlideIn>
      </div>
    </div>
  );
}
