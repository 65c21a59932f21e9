import { useMediaQuery } from 'afterpaint';

const actions = ['Share', 'Duplicate', 'Archive'];

export function Toolbar() {
  const isNarrow = useMediaQuery('(width < 40rem)');

  return (
    <div className="demo card row">
      <h3 className="title grow">Roadmap</h3>
      {isNarrow ? (
        <select className="input" aria-label="Actions">
          {actions.map((action) => (
            <option key={action}>{action}</option>
          ))}
        </select>
      ) : (
        actions.map((action) => (
          <button key={action} className="button">
            {action}
          </button>
        ))
      )}
    </div>
  );
}
