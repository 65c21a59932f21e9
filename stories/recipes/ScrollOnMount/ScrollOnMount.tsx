import { useRef, useState } from 'react';
import { useIsomorphicLayoutEffect } from 'afterpaint';
import './ScrollOnMount.css';

const times = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`);

function TimeList({ value, onChange }: { value: string; onChange: (time: string) => void }) {
  const listRef = useRef<HTMLDivElement>(null);

  useIsomorphicLayoutEffect(() => {
    const list = listRef.current;
    const row = list?.querySelector(':checked')?.closest('label');
    // `offsetTop` counts from the list, which is positioned, and no entrance's transform skews it.
    if (list && row) list.scrollTop = row.offsetTop - (list.clientHeight - row.offsetHeight) / 2;
  }, []);

  return (
    <div ref={listRef} className="time-list" role="radiogroup" aria-label="Time">
      {times.map((time) => (
        <label key={time} className="row">
          <input
            type="radio"
            name="time"
            className="check"
            checked={time === value}
            onChange={() => onChange(time)}
          />
          {time}
        </label>
      ))}
    </div>
  );
}

export function ScrollOnMount() {
  const [time, setTime] = useState('17:00');
  const [isOpen, setIsOpen] = useState(true);

  return (
    <div className="demo card stack">
      <div className="row">
        <div className="grow">
          <h3 className="title">Daily digest</h3>
          <p className="muted">Sent every day at {time}</p>
        </div>
        <button className="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          {isOpen ? 'Done' : 'Change'}
        </button>
      </div>
      {isOpen && <TimeList value={time} onChange={setTime} />}
    </div>
  );
}
