import { useState } from 'react';
import { SlideIn, spring } from 'afterpaint';
import './ShareSheet.css';

const easing = {
  enter: spring({ duration: 700, bounce: 0.35 }),
  exit: spring({ duration: 400, bounce: 0 }),
};

export function ShareSheet() {
  const [open, setOpen] = useState(false);

  return (
    <div className="demo card sheet-screen">
      <div className="row">
        <div className="grow">
          <h3 className="title">Quarterly report</h3>
          <p className="muted">12 pages · edited today</p>
        </div>
        <button className="button primary" aria-expanded={open} onClick={() => setOpen(!open)}>
          Share
        </button>
      </div>
      <SlideIn
        show={open}
        distance="120%"
        fade={false}
        easing={easing}
        className="card raised stack sheet"
      >
        <p className="title">Who can open it</p>
        {['Only me', 'My team', 'Anyone with the link'].map((audience, index) => (
          <label key={audience} className="row">
            <input type="radio" name="audience" className="check" defaultChecked={index === 0} />
            {audience}
          </label>
        ))}
      </SlideIn>
    </div>
  );
}
