import { useState } from 'react';
import { useAfterPaintEffect } from 'afterpaint';

function countPrimes(limit: number) {
  let count = 0;
  for (let n = 2; n < limit; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) divisor++;
    if (divisor * divisor > n) count++;
  }
  return count;
}

export function PrimeCounter() {
  const [limit, setLimit] = useState(1000);
  const [result, setResult] = useState({ limit: 0, count: 0 });
  const pending = result.limit !== limit;

  useAfterPaintEffect(() => {
    setResult({ limit, count: countPrimes(limit) });
  }, [limit]);

  return (
    <div className="demo card stack">
      <div role="status" aria-busy={pending}>
        <p className="muted">Primes below {limit.toLocaleString('en')}</p>
        <p className="figure">{pending ? 'Counting…' : result.count.toLocaleString('en')}</p>
      </div>
      <div className="row wrap">
        {[2, 3, 4].map((millions) => (
          <button key={millions} className="button" onClick={() => setLimit(millions * 1e6)}>
            {millions} million
          </button>
        ))}
      </div>
    </div>
  );
}
