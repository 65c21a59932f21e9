import { easingOf, type Motion } from './theme';

/** In SVG units. Above the end and below the start there is room for the furthest handle. */
const PLOT = { left: 40, width: 250, start: 126, end: 52 };

const x = (time: number) => PLOT.left + time * PLOT.width;
const y = (progress: number) => PLOT.start + progress * (PLOT.end - PLOT.start);
const point = (time: number, progress: number) => `${x(time)} ${y(progress)}`;

function pathOf(motion: Motion) {
  const [x1, y1, x2, y2] = motion.bezier;
  if (!motion.isSpring) return `M${point(0, 0)}C${point(x1, y1)} ${point(x2, y2)} ${point(1, 1)}`;
  const values = easingOf(motion).slice('linear('.length, -1).split(',').map(Number);
  return `M${values.map((value, index) => point(index / (values.length - 1), value)).join('L')}`;
}

/** Progress over time, drawn from the same numbers as the CSS. */
export function EasingPlot({ motion }: { motion: Motion }) {
  const [x1, y1, x2, y2] = motion.bezier;

  return (
    <svg
      className="builder-plot"
      viewBox="0 0 304 178"
      role="img"
      aria-label={`The easing over ${motion.duration} ms`}
    >
      {['start', 'end'].map((name, progress) => (
        <g key={name}>
          <line x1={x(0)} x2={x(1)} y1={y(progress)} y2={y(progress)} />
          <text x={x(0) - 7} y={y(progress) + 3.5}>
            {name}
          </text>
        </g>
      ))}
      <text x={x(1)} y={y(0) + 16}>
        {motion.duration} ms
      </text>
      {!motion.isSpring && (
        <g className="builder-handles">
          <path d={`M${point(0, 0)}L${point(x1, y1)}M${point(1, 1)}L${point(x2, y2)}`} />
          <circle cx={x(x1)} cy={y(y1)} r={3.5} />
          <circle cx={x(x2)} cy={y(y2)} r={3.5} />
        </g>
      )}
      <path className="builder-curve" d={pathOf(motion)} />
    </svg>
  );
}
