import { useId } from 'react';
import { Slider } from './Slider';
import { curves, type Bezier, type Motion } from './theme';

const HANDLES = ['x1', 'y1', 'x2', 'y2'];

interface MotionFieldsProps {
  value: Motion;
  onChange(motion: Motion): void;
}

/** The duration and the easing of one direction. */
export function MotionFields({ value: motion, onChange }: MotionFieldsProps) {
  const id = useId();
  const change = (part: Partial<Motion>) => onChange({ ...motion, ...part });
  const curve = Object.entries(curves).find(([, bezier]) => `${bezier}` === `${motion.bezier}`);
  const choose = (name: string) =>
    change({
      isSpring: name === 'Spring',
      bezier: curves[name as keyof typeof curves] ?? motion.bezier,
    });

  return (
    <>
      <div className="builder-field">
        <label htmlFor={id}>Easing</label>
        <select
          id={id}
          className="input"
          value={motion.isSpring ? 'Spring' : (curve?.[0] ?? 'Custom')}
          onChange={(event) => choose(event.target.value)}
        >
          {['Spring', ...Object.keys(curves), ...(curve ? [] : ['Custom'])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <Slider
        label="Duration"
        // A spring needs some time.
        range={[20, 1500, 10]}
        unit="ms"
        value={motion.duration}
        onChange={(duration) => change({ duration })}
      />
      {motion.isSpring ? (
        <Slider
          label="Bounce"
          range={[0, 0.8, 0.05]}
          value={motion.bounce}
          onChange={(bounce) => change({ bounce })}
        />
      ) : (
        motion.bezier.map((value, index) => (
          <Slider
            key={index}
            label={`Handle ${HANDLES[index]}`}
            range={index % 2 ? [-0.6, 1.6, 0.01] : [0, 1, 0.01]}
            value={value}
            onChange={(next) => change({ bezier: motion.bezier.with(index, next) as Bezier })}
          />
        ))
      )}
    </>
  );
}
