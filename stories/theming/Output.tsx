import { useRef, useState } from 'react';

/** The theme's CSS, and a button that copies it. */
export function Output({ css }: { css: string }) {
  const code = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState<{ css: string; message: string }>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(css);
      setOutcome({ css, message: 'Copied' });
    } catch {
      // A page served over plain HTTP has no clipboard, and an embedded one may be refused it.
      getSelection()?.selectAllChildren(code.current!);
      setOutcome({ css, message: 'Selected: copy it with your keyboard' });
    }
  }

  return (
    <div className="card stack">
      <div className="row">
        <h3 className="title grow">Your theme</h3>
        <span className="muted" role="status">
          {outcome?.css === css && outcome.message}
        </span>
        <button className="button primary" onClick={copy}>
          Copy CSS
        </button>
      </div>
      <pre ref={code} className="builder-css mono" dir="ltr" tabIndex={0}>
        {css}
      </pre>
    </div>
  );
}
