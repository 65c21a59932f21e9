import { useState } from 'react';
import { afterPaint } from 'afterpaint';

function medianOrder() {
  const totals = Float64Array.from({ length: 3e6 }, () => 5 + Math.random() ** 2 * 240).sort();
  return totals[totals.length / 2]!;
}

export function SalesReport() {
  const [pending, setPending] = useState(false);
  const [median, setMedian] = useState<number>();

  async function calculate() {
    if (pending) return;
    setPending(true);
    await afterPaint();
    setMedian(medianOrder());
    setPending(false);
  }

  return (
    <div className="demo card row">
      <div className="grow" role="status" aria-busy={pending}>
        <p className="muted">Median of 3 million orders</p>
        <p className="figure">{median === undefined ? '–' : `$${median.toFixed(2)}`}</p>
      </div>
      <button className="button primary" aria-disabled={pending} onClick={calculate}>
        {pending ? 'Calculating…' : 'Calculate'}
      </button>
    </div>
  );
}
