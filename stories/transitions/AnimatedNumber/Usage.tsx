import { useState } from 'react';
import { AnimatedNumber, spring, Transition } from 'afterpaint';
import './Usage.css';

const months = {
  November: { cost: 184.2, Requests: 0.46, Storage: 0.61, Bandwidth: 0.22 },
  December: { cost: 412.75, Requests: 0.93, Storage: 0.68, Bandwidth: 0.57 },
};
const easing = spring({ duration: 700, bounce: 0 });

export function Usage() {
  const [month, setMonth] = useState<keyof typeof months>('November');
  const { cost, ...shares } = months[month];
  const other = month === 'November' ? 'December' : 'November';

  return (
    <div className="demo card stack">
      <div className="row wrap">
        <div className="grow">
          <h3 className="muted">Usage in {month}</h3>
          <AnimatedNumber
            className="figure"
            value={cost}
            format={{ style: 'currency', currency: 'USD' }}
            locales="en"
            easing={easing}
          />
        </div>
        <button className="button" onClick={() => setMonth(other)}>
          {other}
        </button>
      </div>
      {Object.entries(shares).map(([name, share]) => (
        <div key={name}>
          <p className="row">
            <span className="grow">{name}</span>
            <AnimatedNumber
              className="muted"
              value={share}
              format={{ style: 'percent' }}
              easing={easing}
            />
          </p>
          <div className="usage-track">
            <Transition className="usage-bar" to={{ width: `${share * 100}%` }} easing={easing} />
          </div>
        </div>
      ))}
      <Transition
        as="p"
        className="badge danger"
        show={shares.Requests > 0.9}
        from={{ opacity: 0, y: 8 }}
        keepSpace
      >
        Requests are near your limit
      </Transition>
    </div>
  );
}
