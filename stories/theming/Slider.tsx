import { useId } from 'react';

interface SliderProps {
  label: string;
  range: [min: number, max: number, step: number];
  unit?: string;
  value: number;
  onChange(value: number): void;
}

/** A range input between its name and its value. */
export function Slider({ label, range: [min, max, step], unit, value, onChange }: SliderProps) {
  const id = useId();
  const text = unit ? `${value} ${unit}` : `${value}`;

  return (
    <div className="builder-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        className="range"
        {...{ min, max, step, value }}
        aria-valuetext={text}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <span className="mono muted" dir="ltr" aria-hidden>
        {text}
      </span>
    </div>
  );
}
