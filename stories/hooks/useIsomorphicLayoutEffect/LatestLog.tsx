import { useRef, useState } from 'react';
import { useIsomorphicLayoutEffect } from 'afterpaint';

export function LatestLog() {
  const log = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(12);

  useIsomorphicLayoutEffect(() => {
    log.current?.scrollTo(0, log.current.scrollHeight);
  }, [count]);

  return (
    <div className="demo card stack">
      <div
        ref={log}
        role="log"
        aria-label="Build log"
        tabIndex={0}
        className="mono"
        style={{ height: 120, overflow: 'auto' }}
      >
        {Array.from({ length: count }, (_, step) => (
          <p key={step}>Step {step + 1} passed</p>
        ))}
      </div>
      <button className="button" onClick={() => setCount(count + 1)}>
        Run the next step
      </button>
    </div>
  );
}
