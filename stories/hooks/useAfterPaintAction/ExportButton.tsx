import { useState } from 'react';
import { useAfterPaintAction } from 'afterpaint';

function buildCsv() {
  const rows = Array.from({ length: 1_000_000 }, (_, id) => `${id},${Math.sqrt(id).toFixed(4)}`);
  return rows.join('\n');
}

export function ExportButton() {
  const [sizes, setSizes] = useState<number[]>([]);
  const [run, pending] = useAfterPaintAction(() => setSizes([...sizes, buildCsv().length]));

  return (
    <div className="demo card row">
      <span className={sizes.length ? 'icon success' : 'icon'} aria-hidden>
        {sizes.length ? '✓' : '↓'}
      </span>
      <div className="grow" role="status" aria-busy={pending}>
        <h3 className="title">Usage report</h3>
        <p className="muted">
          {sizes.length
            ? `usage-${sizes.length}.csv · ${(sizes[0]! / 1e6).toFixed(1)} MB`
            : 'A million rows'}
        </p>
      </div>
      <button className="button primary" aria-disabled={pending} onClick={() => run()}>
        {pending ? 'Exporting…' : 'Export'}
      </button>
    </div>
  );
}
