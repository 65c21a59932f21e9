import { useEffect, useRef, useState, type ComponentType } from 'react';
import type { EntranceProps } from './entrances';
import { Lane, type Conditions, type LaneHandle } from './Lane';
import './Comparison.css';

/** A page that is still loading drops frames, whichever way the entrance is written. */
const LOAD_PAUSE = 800;

interface ComparisonProps {
  entrances: Record<string, ComponentType<EntranceProps>>;
  /** Lets the reader pick what mounts them, and force a reflow. */
  hasConditions?: boolean;
}

/** Records each way of writing the entrance in turn, under conditions that the reader picks. */
export function Comparison({ entrances, hasConditions }: ComparisonProps) {
  const lanes = useRef<(LaneHandle | null)[]>([]);
  const [conditions, setConditions] = useState<Conditions>({ trigger: 'click', reflow: false });
  const [recorded, setRecorded] = useState<Conditions>();
  const loaded = useRef(false);
  const record = (change?: Partial<Conditions>) => setConditions({ ...conditions, ...change });

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    async function recordAll() {
      loaded.current = true;
      try {
        for (const lane of lanes.current) await lane?.record(conditions, signal);
        setRecorded(conditions);
      } catch (error) {
        if (!signal.aborted) throw error;
      }
    }
    const timer = setTimeout(recordAll, loaded.current ? 0 : LOAD_PAUSE);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [conditions]);

  return (
    <div className="stack comparison">
      <div className="row wrap comparison-controls">
        <button className="button primary" onClick={() => record()}>
          Record again
        </button>
        {hasConditions && (
          <>
            <label className="row">
              Mounted by
              <select
                className="input"
                value={conditions.trigger}
                onChange={(event) =>
                  record({ trigger: event.target.value as Conditions['trigger'] })
                }
              >
                <option value="click">a click</option>
                <option value="timer">a timer</option>
              </select>
            </label>
            <label className="row">
              <input
                type="checkbox"
                className="check"
                checked={conditions.reflow}
                onChange={(event) => record({ reflow: event.target.checked })}
              />
              Force a reflow in the effects
            </label>
          </>
        )}
      </div>
      <div className="comparison-lanes" aria-busy={recorded !== conditions}>
        {Object.entries(entrances).map(([name, Entrance], index) => (
          <Lane
            key={name}
            name={name}
            Entrance={Entrance}
            handle={(lane) => {
              lanes.current[index] = lane;
            }}
          />
        ))}
      </div>
    </div>
  );
}
