import { useState } from 'react';
import { useEnterExit, type EnterExitOptions } from 'afterpaint';

export function Notice(props: EnterExitOptions) {
  const [show, setShow] = useState(true);
  const card = useEnterExit(show, props);

  return (
    <div className="demo stack" style={{ minHeight: 150 }}>
      <button
        className="button primary"
        style={{ alignSelf: 'center' }}
        onClick={() => setShow(!show)}
      >
        {show ? 'Hide' : 'Show'}
      </button>
      {card.mounted && (
        <div {...card.props} className="card">
          <p className="title">Deployment ready</p>
          <p className="muted">storefront · built in 42 s</p>
        </div>
      )}
    </div>
  );
}
