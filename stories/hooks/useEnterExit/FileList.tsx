import { useState } from 'react';
import { useEnterExit } from 'afterpaint';
import './FileList.css';

const sizes = { 'Site survey.pdf': '2.1 MB', 'Floor plan.svg': '340 kB', 'Budget.xlsx': '88 kB' };
const files = Object.keys(sizes);

export function FileList() {
  const [selected, setSelected] = useState<string[]>([]);
  const { mounted, props } = useEnterExit(selected.length > 0, {
    from: { opacity: 0, translate: '0 16px' },
  });

  // The bar goes on rendering while it leaves, so it keeps its last count.
  const [count, setCount] = useState(0);
  if (selected.length && selected.length !== count) setCount(selected.length);

  const toggle = (file: string) =>
    setSelected(selected.includes(file) ? selected.filter((f) => f !== file) : [...selected, file]);

  return (
    <div className="demo card stack files">
      <div className="row">
        <h3 className="title grow">Files</h3>
        <button className="button" onClick={() => setSelected(files)}>
          Select all
        </button>
      </div>
      <div className="list">
        {Object.entries(sizes).map(([file, size]) => (
          <label key={file} className="row">
            <input
              type="checkbox"
              className="check"
              checked={selected.includes(file)}
              onChange={() => toggle(file)}
            />
            <span className="grow">{file}</span>
            <span className="muted">{size}</span>
          </label>
        ))}
      </div>
      {mounted && (
        <div {...props} className="card raised row selection-bar">
          <span className="badge">{count}</span>
          <span className="grow">selected</span>
          <button className="button" onClick={() => setSelected([])}>
            Clear
          </button>
        </div>
      )}
    </div>
  );
}
