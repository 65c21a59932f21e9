import { useState } from 'react';
import { SlideIn, type Phase } from 'afterpaint';
import { DeployCard } from '../support/DeployCard';
import { Toggle } from '../support/Toggle';
import { PhaseGraph } from './PhaseGraph';

/** A real transition, and the graph of phases lit by what it reports. */
export function PhaseDiagram() {
  const [phase, setPhase] = useState<Phase>('unmounted');

  return (
    <div className="demo wide stack" style={{ alignItems: 'center' }}>
      <PhaseGraph current={phase} />
      <Toggle>
        {(show) => (
          <SlideIn show={show} duration={1200} onPhaseChange={setPhase}>
            <DeployCard />
          </SlideIn>
        )}
      </Toggle>
    </div>
  );
}
