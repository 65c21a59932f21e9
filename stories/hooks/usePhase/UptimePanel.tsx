import { useState } from 'react';
import { FadeIn, SlideIn, usePhase } from 'afterpaint';
import './UptimePanel.css';

const days = Array.from({ length: 45 }, (_, day) => (day === 11 || day === 32 ? 'down' : 'up'));

function History() {
  const phase = usePhase();
  const arrived = phase === 'entered' || phase === 'exiting';

  return (
    <>
      <div className="row">
        <p className="title grow">99.94% over 45 days</p>
        <span className="badge mono">{phase}</span>
      </div>
      <div className="uptime">
        <FadeIn show={arrived} role="img" aria-label="Two days with outages">
          {days.map((state, day) => (
            <span key={day} data-state={state} />
          ))}
        </FadeIn>
      </div>
    </>
  );
}

export function UptimePanel() {
  const [open, setOpen] = useState(true);

  return (
    <div className="demo stack" style={{ minHeight: 175 }}>
      <div className="row">
        <h3 className="title grow">Payments API</h3>
        <button className="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'Hide uptime' : 'Show uptime'}
        </button>
      </div>
      <SlideIn show={open} duration={600} className="card stack">
        <History />
      </SlideIn>
    </div>
  );
}
