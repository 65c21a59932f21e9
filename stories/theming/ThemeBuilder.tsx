import { useEffect, useRef, useState } from 'react';
import { EasingPlot } from './EasingPlot';
import { MotionFields } from './MotionFields';
import { Output } from './Output';
import { Preview, type PreviewHandle } from './Preview';
import { Slider } from './Slider';
import { cssOf, firstTheme, type Theme } from './theme';
import './ThemeBuilder.css';

const directions = [
  ['enter', 'Entrance'],
  ['exit', 'Exit'],
] as const;

function load(key?: string): Theme {
  try {
    return { ...firstTheme, ...JSON.parse((key && sessionStorage.getItem(key)) || '{}') };
  } catch {
    return firstTheme;
  }
}

function save(key: string, theme: Theme) {
  try {
    sessionStorage.setItem(key, JSON.stringify(theme));
  } catch {
    // Storage is blocked, so the theme lasts as long as the page.
  }
}

/**
 * Controls for every motion variable, beside components that play them and the CSS to take away.
 * @param storageKey Given, the theme outlasts a visit to another page.
 */
export function ThemeBuilder({ storageKey }: { storageKey?: string }) {
  const [theme, setTheme] = useState(() => load(storageKey));
  useEffect(() => void (storageKey && save(storageKey, theme)), [storageKey, theme]);
  const [direction, setDirection] = useState<'enter' | 'exit'>('enter');
  const controls = useRef<HTMLDivElement>(null);
  const preview = useRef<PreviewHandle>(null);

  useEffect(() => {
    const element = controls.current!;
    const replay = () => preview.current?.replay();
    // The native event comes when a slider is let go. React's `onChange` comes with every step.
    element.addEventListener('change', replay);
    return () => element.removeEventListener('change', replay);
  }, []);

  const bind = <Name extends keyof Theme>(name: Name) => ({
    value: theme[name],
    onChange: (value: Theme[Name]) => setTheme({ ...theme, [name]: value }),
  });

  return (
    <div className="builder">
      <div ref={controls} className="card builder-controls">
        <div className="builder-directions" role="group" aria-label="Direction to edit">
          {directions.map(([name, label]) => (
            <button key={name} aria-pressed={name === direction} onClick={() => setDirection(name)}>
              {label}
            </button>
          ))}
        </div>
        <EasingPlot motion={theme[direction]} />
        <MotionFields {...bind(direction)} />
        <hr />
        <Slider label="Delay" range={[0, 500, 10]} unit="ms" {...bind('delay')} />
        <Slider label="Stagger" range={[0, 200, 5]} unit="ms" {...bind('stagger')} />
        <Slider label="Distance" range={[0, 80, 1]} unit="px" {...bind('distance')} />
        <Slider label="Scale" range={[0, 1.5, 0.01]} {...bind('scale')} />
        <Slider
          label="Tooltip distance"
          range={[0, 24, 1]}
          unit="px"
          {...bind('tooltipDistance')}
        />
      </div>
      <div className="stack">
        <Preview theme={theme} handle={preview} />
        <Output css={cssOf(theme)} />
      </div>
    </div>
  );
}
