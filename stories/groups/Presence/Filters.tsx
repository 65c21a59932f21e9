import { useState } from 'react';
import { AnimatedLayout, Presence, ScaleIn } from 'afterpaint';

const all = ['Open', 'Assigned to me', 'This week', 'Has a label'];

export function Filters() {
  const [filters, setFilters] = useState(all);

  return (
    <div className="demo card stack">
      <div className="row wrap" style={{ minHeight: 36 }}>
        <Presence mode="popLayout" appear={false}>
          {filters.map((filter) => (
            <ScaleIn key={filter} scale={0.8} asChild>
              <AnimatedLayout
                as="button"
                className="button"
                aria-label={`Remove ${filter}`}
                onClick={() => setFilters(filters.filter((each) => each !== filter))}
              >
                {filter} ×
              </AnimatedLayout>
            </ScaleIn>
          ))}
        </Presence>
      </div>
      <div className="row">
        <p className="muted grow" role="status">
          {filters.length} of {all.length} filters
        </p>
        <button className="link" onClick={() => setFilters(all)}>
          Reset
        </button>
      </div>
    </div>
  );
}
