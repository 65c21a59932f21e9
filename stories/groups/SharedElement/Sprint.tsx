import { useState } from 'react';
import { AnimatedList, SharedElement } from 'afterpaint';
import './Board.css';

const columns = ['To do', 'Doing', 'Done'];
const firstTasks = [
  { title: 'Renew the domain', owner: 'Ops', column: 0 },
  { title: 'Fix the invoice total', owner: 'Billing', column: 0 },
  { title: 'Review the copy', owner: 'Web', column: 1 },
  { title: 'Rotate the keys', owner: 'Ops', column: 2 },
];

export function Sprint() {
  const [tasks, setTasks] = useState(firstTasks);
  // Remembered, so that its new card gets the focus.
  const [moved, setMoved] = useState<string>();

  function advance(task: (typeof tasks)[number]) {
    const column = (task.column + 1) % columns.length;
    setTasks([...tasks.filter((each) => each !== task), { ...task, column }]);
    setMoved(task.title);
  }

  return (
    <div className="demo wide board">
      {columns.map((name, column) => (
        <section key={name} className="board-column" aria-label={name}>
          <p className="muted">{name}</p>
          <AnimatedList className="board-cards">
            {tasks
              .filter((task) => task.column === column)
              .map((task) => (
                <SharedElement
                  key={task.title}
                  as="button"
                  name={task.title}
                  className="card board-card"
                  autoFocus={task.title === moved}
                  onClick={() => advance(task)}
                >
                  {task.title}
                  <span className={column === 2 ? 'badge success' : 'badge'}>{task.owner}</span>
                </SharedElement>
              ))}
          </AnimatedList>
        </section>
      ))}
    </div>
  );
}
