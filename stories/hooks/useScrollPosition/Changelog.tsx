import { useRef } from 'react';
import { useScrollPosition } from 'afterpaint';
import './Changelog.css';

const NOTES = [
  'Exports keep the filters that are applied to the table.',
  'Search finds invoices by their amount.',
  'Reports open faster in large workspaces.',
];

export function Changelog() {
  const ref = useRef<HTMLUListElement>(null);
  const { y } = useScrollPosition(ref);

  function backToTop() {
    // The button is about to go, so the list takes the focus.
    ref.current?.focus();
    ref.current?.scrollTo(0, 0);
  }

  return (
    <div className="demo card flush changelog">
      <div className="row" data-raised={y > 0}>
        <h3 className="title grow">Changelog</h3>
        {y > 0 && (
          <button className="link" onClick={backToTop}>
            Back to top
          </button>
        )}
        <span className="badge mono">{Math.round(y)} px</span>
      </div>
      <ul ref={ref} className="list" aria-label="Releases" tabIndex={0}>
        {Array.from({ length: 18 }, (_, index) => (
          <li key={index}>
            <p className="title">Version 2.{18 - index}</p>
            <p className="muted">{NOTES[index % NOTES.length]}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
