import { useImperativeHandle, useRef, useState, type ComponentType, type Ref } from 'react';
import { flushSync } from 'react-dom';
import { afterPaint } from 'afterpaint';
import type { EntranceProps } from './entrances';
import { Filmstrip } from './Filmstrip';
import { Plot } from './Plot';
import { recordEntrance, type Frame } from './recording';
import './Lane.css';

export interface Conditions {
  trigger: 'click' | 'timer';
  reflow: boolean;
}

export interface LaneHandle {
  record(conditions: Conditions, signal: AbortSignal): Promise<void>;
}

interface LaneProps {
  name: string;
  Entrance: ComponentType<EntranceProps>;
  handle: Ref<LaneHandle>;
}

/** One way of writing the entrance, above what was recorded of it. */
export function Lane({ name, Entrance, handle }: LaneProps) {
  const slot = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [mounted, setMounted] = useState(false);
  const [reflow, setReflow] = useState(false);
  const [frames, setFrames] = useState<Frame[]>([]);

  useImperativeHandle(handle, () => ({
    async record(conditions, signal) {
      flushSync(() => {
        setMounted(false);
        setFrames([]);
        setReflow(conditions.reflow);
      });
      await afterPaint({ signal });
      const recording = recordEntrance(slot.current!, signal);
      // React times its effects by the event being handled, so this has to be a real click event.
      if (conditions.trigger === 'click') button.current!.click();
      // Like a network response, the timer lands anywhere within a frame.
      else setTimeout(() => setMounted(true), Math.random() * 50);
      const recorded = await recording;
      signal.throwIfAborted();
      setFrames(recorded);
    },
  }));

  return (
    <div className="card lane">
      <h3 className="mono">{name}</h3>
      <button ref={button} hidden onClick={() => setMounted(true)} />
      <div className="lane-screen">
        <div ref={slot}>
          {mounted && (
            <Entrance reflow={reflow}>
              <p className="lane-toast">✓ Changes saved</p>
            </Entrance>
          )}
        </div>
      </div>
      <Filmstrip frames={frames} />
      <Plot frames={frames} />
      <Verdict frames={frames} />
    </div>
  );
}

function Verdict({ frames }: { frames: Frame[] }) {
  const [first] = frames;
  const moving = frames.filter(({ opacity }) => opacity > 0 && opacity < 1).length;

  return (
    <dl className="lane-verdict">
      <dt className="muted">First frame</dt>
      <dd>
        {first && (
          <span className={`badge ${first.opacity === 0 ? 'success' : 'danger'}`}>
            {Math.round(first.opacity * 100)}% opaque
          </span>
        )}
      </dd>
      <dt className="muted">Frames in motion</dt>
      <dd>{first && <span className={`badge ${moving ? 'success' : 'danger'}`}>{moving}</span>}</dd>
    </dl>
  );
}
