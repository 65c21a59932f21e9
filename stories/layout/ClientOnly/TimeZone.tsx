import { ClientOnly } from 'afterpaint';

const Zone = () => <>{Intl.DateTimeFormat().resolvedOptions().timeZone}</>;

export function TimeZone() {
  return (
    <div className="demo card">
      <p className="muted">Reminders are sent in</p>
      <p className="figure">
        <ClientOnly fallback="your time zone">
          <Zone />
        </ClientOnly>
      </p>
    </div>
  );
}
