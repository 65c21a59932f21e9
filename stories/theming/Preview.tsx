import { useEffect, useImperativeHandle, useState, type CSSProperties, type Ref } from 'react';
import { Presence, Tooltip } from 'afterpaint';
import { Scene } from './Scene';
import { variablesOf, type Theme } from './theme';

/** Milliseconds for which the screen stays empty, so that the eye can tell exit from entrance. */
const PAUSE = 250;

export interface PreviewHandle {
  replay(): void;
}

/** The scene under a theme. A replay is its exit, then its entrance. */
export function Preview({ theme, handle }: { theme: Theme; handle: Ref<PreviewHandle> }) {
  const [step, setStep] = useState<'shown' | 'leaving' | 'empty'>('shown');
  const replay = () => setStep((now) => (now === 'shown' ? 'leaving' : now));
  useImperativeHandle(handle, () => ({ replay }));

  useEffect(() => {
    if (step !== 'empty') return;
    const timer = setTimeout(() => setStep('shown'), PAUSE);
    return () => clearTimeout(timer);
  }, [step]);

  return (
    <div className="card stack" style={variablesOf(theme) as CSSProperties}>
      <div className="row">
        <h3 className="title grow">Preview</h3>
        <Tooltip content="Plays the exit, then the entrance" placement="left">
          <button className="button" onClick={replay}>
            Replay
          </button>
        </Tooltip>
      </div>
      <div className="builder-screen" aria-busy={step !== 'shown'}>
        <Presence onExitComplete={() => setStep('empty')}>
          {step === 'shown' && <Scene key="scene" />}
        </Presence>
      </div>
    </div>
  );
}
