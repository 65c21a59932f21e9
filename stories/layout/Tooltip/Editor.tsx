import { useState } from 'react';
import { Tooltip } from 'afterpaint';
import 'afterpaint/styles.css';
import './Editor.css';

const formats = [
  { name: 'Bold', hint: 'Make the note bold', style: { fontWeight: 700 } },
  { name: 'Italic', hint: 'Set the note in italics', style: { fontStyle: 'italic' } },
  { name: 'Underline', hint: 'Underline the note', style: { textDecoration: 'underline' } },
];

export function Editor() {
  const [active, setActive] = useState<Record<string, boolean>>({});
  const styles = formats.filter(({ name }) => active[name]).map(({ style }) => style);

  return (
    <div className="demo card flush note-editor">
      <div className="row note-tools">
        {formats.map(({ name, hint, style }) => (
          <Tooltip key={name} content={hint} arrow>
            <button
              className="button"
              style={style}
              aria-label={name}
              aria-pressed={!!active[name]}
              onClick={() => setActive({ ...active, [name]: !active[name] })}
            >
              {name[0]}
            </button>
          </Tooltip>
        ))}
        <span className="grow" />
        <Tooltip content="Removes bold, italics and underlining" placement="top-end">
          <button className="button" onClick={() => setActive({})}>
            Clear
          </button>
        </Tooltip>
      </div>
      <p style={Object.assign({}, ...styles)}>
        Exports now run in the background, and you get a link when the file is ready.
      </p>
    </div>
  );
}
