import { useId, useState } from 'react';
import { Collapsible } from 'afterpaint';
import './Workspace.css';

const folders = {
  Contracts: ['Office lease.pdf', 'Hosting agreement.pdf', 'Insurance policy.pdf'],
  Design: ['Logo.svg', 'Colour palette.pdf'],
  Reports: ['Q1 revenue.csv', 'Q2 revenue.csv', 'Forecast.xlsx'],
};
const names = Object.keys(folders) as (keyof typeof folders)[];

export function Workspace() {
  const [open, setOpen] = useState(true);
  const [folder, setFolder] = useState<keyof typeof folders>('Contracts');
  const id = useId();

  return (
    <div className="demo wide card stack">
      <div className="row">
        <button
          className="button"
          aria-expanded={open}
          aria-controls={id}
          onClick={() => setOpen(!open)}
        >
          Folders
        </button>
        <h3 className="title">{folder}</h3>
      </div>
      <div className="workspace">
        <Collapsible id={id} open={open} orientation="horizontal">
          <nav className="workspace-nav" aria-label="Folders">
            {names.map((name) => (
              <button key={name} aria-current={name === folder} onClick={() => setFolder(name)}>
                {name}
                <span>{folders[name].length}</span>
              </button>
            ))}
          </nav>
        </Collapsible>
        <ul className="list grow">
          {folders[folder].map((file) => (
            <li key={file} className="row">
              <span className="grow">{file}</span>
              <span className="badge success">Synced</span>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
