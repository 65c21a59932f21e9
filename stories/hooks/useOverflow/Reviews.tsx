import { useId, useState } from 'react';
import { Collapsible, useOverflow } from 'afterpaint';

const reviews = {
  'Does the job': 'Bright, and easy to put together.',
  'Better than my last one':
    'The arm stays where I leave it, the dimmer goes low enough for late evenings, and the clamp has not marked my desk. The cable is a little short, and the switch is on the base, where I would not have put it. After a year of daily use nothing has come loose.',
};

function Review({ title, text }: { title: string; text: string }) {
  const [open, setOpen] = useState(false);
  const [ref, overflows] = useOverflow();
  const id = useId();

  return (
    <li>
      <h3 className="title">{title}</h3>
      <Collapsible ref={ref} id={id} open={open} collapsedSize="2lh" className="muted">
        {text}
      </Collapsible>
      {overflows && (
        <button
          className="link"
          aria-expanded={open}
          aria-controls={id}
          onClick={() => setOpen(!open)}
        >
          {open ? 'Show less' : 'Read more'}
        </button>
      )}
    </li>
  );
}

export function Reviews() {
  return (
    <ul className="demo card stack" style={{ listStyle: 'none' }}>
      {Object.entries(reviews).map(([title, text]) => (
        <Review key={title} title={title} text={text} />
      ))}
    </ul>
  );
}
