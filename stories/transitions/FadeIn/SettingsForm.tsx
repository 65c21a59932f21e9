import { useEffect, useState } from 'react';
import { FadeIn } from 'afterpaint';

export function SettingsForm() {
  const [saved, setSaved] = useState(false);

  useEffect(() => {
    if (!saved) return;
    const timer = setTimeout(() => setSaved(false), 3000);
    return () => clearTimeout(timer);
  }, [saved]);

  return (
    <form
      className="demo card stack"
      onChange={() => setSaved(false)}
      onSubmit={(event) => {
        event.preventDefault();
        setSaved(true);
      }}
    >
      <div>
        <h3 className="title">Project settings</h3>
        <p className="muted">Changes apply to the next deployment.</p>
      </div>
      <label className="field">
        Project name
        <input className="input" defaultValue="storefront" required pattern=".*\S.*" />
      </label>
      <label className="field">
        Build command
        <input className="input" defaultValue="npm run build" />
      </label>
      <div className="row end">
        <div role="status">
          <FadeIn
            as="span"
            show={saved}
            duration={{ enter: 150, exit: 600 }}
            className="badge success"
          >
            Saved
          </FadeIn>
        </div>
        <button className="button primary">Save changes</button>
      </div>
    </form>
  );
}
