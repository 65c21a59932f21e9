import { useRef, useState } from 'react';
import { useIsomorphicLayoutEffect } from 'afterpaint';
import './LatestLog.css';

const suites = ['accounts', 'basket', 'checkout', 'invoices', 'refunds', 'search', 'shipping'];

export function LatestLog() {
  const log = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(12);

  useIsomorphicLayoutEffect(() => {
    log.current?.scrollTo(0, log.current.scrollHeight);
  }, [count]);

  return (
    <div className="demo card stack">
      <div className="row">
        <div className="grow">
          <h3 className="title">Nightly tests</h3>
          <p className="muted">{count} suites passed</p>
        </div>
        <button className="button" onClick={() => setCount(count + 1)}>
          Run the next
        </button>
      </div>
      <div ref={log} role="log" aria-label="Test log" tabIndex={0} className="test-log mono">
        {Array.from({ length: count }, (_, step) => (
          <p key={step} className="row">
            <b>PASS</b>
            <span className="grow">{`${suites[step % suites.length]}-${step + 1}.test.ts`}</span>
            <span className="muted">{120 + ((step * 137) % 700)} ms</span>
          </p>
        ))}
      </div>
    </div>
  );
}
