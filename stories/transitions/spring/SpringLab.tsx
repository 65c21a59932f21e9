import { useState } from 'react';
import { spring, Transition, type SpringOptions } from 'afterpaint';
import './SpringLab.css';

/** The plot's margins, and the heights of the start and the target, in SVG units. */
const PLOT = { left: 48, width: 440, start: 210, target: 110 };

/** Plots a spring, and plays it on a ball whose rail shares the plot's scale. */
export function SpringLab(props: SpringOptions) {
  const [easing] = useState(() => spring(props));
  const [show, setShow] = useState(true);

  const values = easing.easing.slice('linear('.length, -1).split(',').map(Number);
  const travel = PLOT.start - PLOT.target;
  const points = values.map((value, index) => [
    PLOT.left + (PLOT.width * index) / (values.length - 1),
    PLOT.start - travel * value,
  ]);
  const overshoot = Math.round((Math.max(...values) - 1) * 100);
  const summary = `Settles in ${easing.duration} ms and overshoots by ${overshoot}%`;

  return (
    <div className="demo wide card stack">
      <div className="row">
        <p className="title grow">{summary}</p>
        <button className="button primary" onClick={() => setShow(!show)}>
          Reverse
        </button>
      </div>
      <svg className="spring-plot" viewBox="0 0 560 250" role="img" aria-label={summary}>
        {(['start', 'target'] as const).map((name) => (
          <g key={name}>
            <line x1={PLOT.left} x2={556} y1={PLOT[name]} y2={PLOT[name]} />
            <text x={PLOT.left - 8} y={PLOT[name] + 4}>
              {name}
            </text>
          </g>
        ))}
        <text x={PLOT.left + PLOT.width} y={PLOT.start + 18}>
          {easing.duration} ms
        </text>
        <polyline points={points.join(' ')} />
        <circle className="spring-rest" cx={530} cy={PLOT.start} r={12} />
        <Transition
          as="circle"
          show={show}
          from={{ translate: `0 ${travel}px` }}
          easing={easing}
          cx={530}
          cy={PLOT.target}
          r={12}
        />
      </svg>
    </div>
  );
}
