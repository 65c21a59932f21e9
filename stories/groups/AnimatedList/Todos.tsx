import { useRef, useState, type FormEvent } from 'react';
import { AnimatedList } from 'afterpaint';
import './Todos.css';

const initial = [
  { id: 0, text: 'Write the release notes', done: false },
  { id: 1, text: 'Renew the domain', done: false },
  { id: 2, text: 'Review the pricing page', done: false },
  { id: 3, text: 'Back up the database', done: true },
];

export function Todos() {
  const [todos, setTodos] = useState(initial);
  const [draft, setDraft] = useState('Plan the next sprint');
  const nextId = useRef(initial.length);

  const add = (event: FormEvent) => {
    event.preventDefault();
    if (draft.trim()) setTodos([{ id: nextId.current++, text: draft, done: false }, ...todos]);
    setDraft('');
  };
  const toggle = (id: number) =>
    setTodos(todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)));
  const remove = (id: number) => setTodos(todos.filter((todo) => todo.id !== id));

  const open = todos.filter((todo) => !todo.done);
  const done = todos.filter((todo) => todo.done);

  return (
    <div className="demo card stack">
      <form className="row" onSubmit={add}>
        <input
          className="input grow"
          aria-label="New task"
          placeholder="Add a task"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <button className="button primary">Add</button>
      </form>
      <AnimatedList as="ul" from="top" className="todos">
        {[...open, ...done].map(({ id, text, done }) => (
          <li key={id} className="row">
            <label className="row grow">
              <input type="checkbox" className="check" checked={done} onChange={() => toggle(id)} />
              <span>{text}</span>
            </label>
            <button className="close" aria-label={`Delete: ${text}`} onClick={() => remove(id)}>
              ×
            </button>
          </li>
        ))}
      </AnimatedList>
      <div className="row">
        <span className="muted grow">{open.length} to do</span>
        <button className="link" onClick={() => setTodos(open)}>
          Clear finished
        </button>
      </div>
    </div>
  );
}
