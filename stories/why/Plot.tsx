import { MIN_LENGTH, type Frame } from './recording';

const [LEFT, RIGHT, TOP, BOTTOM] = [36, 226, 8, 88];

/** Opacity over time, one dot for each recorded frame. */
export function Plot({ frames }: { frames: Frame[] }) {
  const length = frames.at(-1)?.time ?? MIN_LENGTH;
  const x = (time: number) => LEFT + (time / length) * (RIGHT - LEFT);
  const y = (opacity: number) => BOTTOM - opacity * (BOTTOM - TOP);

  return (
    <svg
      viewBox="0 0 230 108"
      role="img"
      aria-label={`Opacity in ${frames.length} recorded frames`}
      direction="ltr"
    >
      <g fill="var(--muted)" fontSize={10.5} textAnchor="end">
        {[0, 0.5, 1].map((opacity) => (
          <g key={opacity}>
            <line x1={LEFT} x2={RIGHT} y1={y(opacity)} y2={y(opacity)} stroke="var(--border)" />
            <text x={LEFT - 7} y={y(opacity) + 3.5}>
              {opacity * 100}%
            </text>
          </g>
        ))}
        <text x={LEFT - 3} y={105} textAnchor="start">
          first paint
        </text>
        <text x={RIGHT} y={105}>
          {Math.round(length)} ms
        </text>
      </g>
      {frames.map(({ time, opacity }, index) => (
        <circle key={index} cx={x(time)} cy={y(opacity)} r={2.6} fill="var(--accent)" />
      ))}
    </svg>
  );
}
