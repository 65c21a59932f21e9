import { useRef, useState } from 'react';
import { Collapsible, Presence, SlideIn } from 'afterpaint';
import './Toasts.css';

const events = [
  { tone: 'success', icon: '✓', title: 'Deployment ready', detail: 'storefront · built in 42 s' },
  { tone: '', icon: '↓', title: 'Export finished', detail: 'orders.csv · 1,204 rows' },
  { tone: 'danger', icon: '!', title: 'Payment failed', detail: 'Invoice 2041 · card expired' },
];

export function Toasts() {
  const [ids, setIds] = useState([0, 1]);
  const nextId = useRef(2);

  const notify = () => setIds([...ids.slice(-2), nextId.current++]);
  const dismiss = (id: number) => setIds(ids.filter((other) => other !== id));

  return (
    <div className="demo wide toast-screen">
      <div className="row">
        <button className="button primary" onClick={notify}>
          Notify
        </button>
        <button className="button" onClick={() => setIds([])}>
          Dismiss all
        </button>
      </div>
      <div className="toasts" role="log" aria-label="Notifications">
        <Presence>
          {ids.map((id) => (
            <Toast key={id} {...events[id % events.length]!} onDismiss={() => dismiss(id)} />
          ))}
        </Presence>
      </div>
    </div>
  );
}

type ToastProps = (typeof events)[number] & { onDismiss: () => void };

function Toast({ tone, icon, title, detail, onDismiss }: ToastProps) {
  return (
    <Collapsible appear className="toast-slot">
      <SlideIn from="end" distance={64} className="card row toast">
        <span className={`icon ${tone}`} aria-hidden>
          {icon}
        </span>
        <div className="grow">
          <p className="title">{title}</p>
          <p className="muted">{detail}</p>
        </div>
        <button className="close" aria-label={`Dismiss: ${title}`} onClick={onDismiss}>
          ×
        </button>
      </SlideIn>
    </Collapsible>
  );
}
