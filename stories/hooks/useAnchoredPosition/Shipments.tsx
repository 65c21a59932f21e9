import { useId, useRef, useState } from 'react';
import { Transition, useAnchoredPosition } from 'afterpaint';
import './Shipments.css';

const statuses = ['Packing', 'Ready to ship', 'In transit', 'Delivered', 'Returned'];
const cities = ['Lisbon', 'Osaka', 'Nairobi', 'Toronto', 'Oslo', 'Lima', 'Perth', 'Seoul'];

// The hook sets this variable to 1 when the anchor is below, and to -1 when it is above.
const hidden = { opacity: 0, translate: '0 calc(var(--ap-anchor-y) * 8px)' };

function StatusDropdown({ initial }: { initial: string }) {
  const [status, setStatus] = useState(initial);
  const [open, setOpen] = useState(false);
  const { anchorRef, floatingRef } = useAnchoredPosition({
    open,
    placement: 'bottom-end',
    offset: 6,
  });
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);

  function close() {
    setOpen(false);
    button.current?.focus();
  }

  return (
    <div
      ref={anchorRef}
      onKeyDown={(event) => event.key === 'Escape' && close()}
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false)}
      // Safari does not focus a button on a click, and the blur would close the list under it.
      onMouseDown={(event) => event.preventDefault()}
    >
      <button
        ref={button}
        className="button"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        onClick={(event) => {
          event.currentTarget.focus();
          setOpen(!open);
        }}
      >
        {status} <span aria-hidden>▾</span>
      </button>
      <Transition
        id={id}
        ref={floatingRef}
        show={open}
        from={hidden}
        popover="manual"
        className="card raised status-options"
      >
        {statuses.map((option) => (
          <button
            key={option}
            aria-current={option === status}
            onClick={() => {
              setStatus(option);
              close();
            }}
          >
            {option}
          </button>
        ))}
      </Transition>
    </div>
  );
}

export function Shipments() {
  return (
    <div className="demo card stack">
      <h3 className="title">Shipments</h3>
      <ul className="list">
        {cities.map((city, index) => (
          <li key={city} className="row">
            <span className="mono muted">#{2041 + index}</span>
            <span className="grow">{city}</span>
            <StatusDropdown initial={statuses[index % 4]!} />
          </li>
        ))}
      </ul>
    </div>
  );
}
