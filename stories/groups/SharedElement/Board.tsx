import { useState } from 'react';
import { SharedElement, type TimingProps } from 'afterpaint';
import './Board.css';

const columns = ['To do', 'Doing', 'Done'];

export function Board(props: TimingProps) {
  const [place, setPlace] = useState(0);

  return (
    <div className="demo board">
      <button className="button primary" onClick={() => setPlace((place + 1) % columns.length)}>
        Move the task
      </button>
      {columns.map((column, index) => (
        <div key={column} className="board-column">
          <p className="muted">{column}</p>
          {index === place && (
            <SharedElement {...props} name="task" className="card compact">
              Renew the domain
            </SharedElement>
          )}
        </div>
      ))}
    </div>
  );
}
