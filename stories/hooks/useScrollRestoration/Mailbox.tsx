import { useState } from 'react';
import { useScrollRestoration } from 'afterpaint';
import './Mailbox.css';

const FOLDERS = {
  Invoices: { subject: 'Invoice', note: 'Paid by card', count: 60 },
  Deploys: { subject: 'Deploy', note: 'Live in production', count: 40 },
  Alerts: { subject: 'Incident', note: 'Resolved', count: 15 },
};
type Folder = keyof typeof FOLDERS;

export function Mailbox() {
  const [folder, setFolder] = useState<Folder>('Invoices');
  const ref = useScrollRestoration(`mailbox/${folder}`);
  const { subject, note, count } = FOLDERS[folder];

  return (
    <div className="demo card flush mailbox">
      <div className="row">
        {(Object.keys(FOLDERS) as Folder[]).map((name) => (
          <button
            key={name}
            className={name === folder ? 'button primary' : 'button'}
            aria-pressed={name === folder}
            onClick={() => setFolder(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <ul ref={ref} aria-label={folder} tabIndex={0}>
        {Array.from({ length: count }, (_, index) => (
          <li key={index} className="row">
            <span className="title grow">
              {subject} {1000 + count - index}
            </span>
            <span className="muted">{note}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
