import { ClientOnly } from 'afterpaint';

const start = new Date('2030-03-14T16:00Z');

function LocalTime() {
  const options = {
    weekday: 'long',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  } as const;
  return <>{start.toLocaleString(undefined, options)}</>;
}

export function TimeZone() {
  return (
    <div className="demo card row">
      <span className="icon" aria-hidden>
        ▶︎
      </span>
      <div className="grow">
        <h3 className="title">Spring launch, live</h3>
        <p className="muted">
          <ClientOnly fallback="Thursday 16:00 UTC">
            <LocalTime />
          </ClientOnly>
        </p>
      </div>
      <span className="badge success">Registered</span>
    </div>
  );
}
