import { useId, useState } from 'react';
import { FadeIn, ScaleIn } from 'afterpaint';
import './DeleteDialog.css';

// A modal <dialog> brings the top layer, the focus trap and Escape.
const showModal = (dialog: HTMLDialogElement | null) => dialog?.showModal();

export function DeleteDialog() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const titleId = useId();

  return (
    <div className="demo card row">
      <div className="grow">
        <h3 className="title">Preview environment</h3>
        <p className="muted">Last deployed 12 days ago</p>
      </div>
      <button className="button" onClick={() => setOpen(true)}>
        Delete…
      </button>

      <FadeIn
        as="dialog"
        ref={showModal}
        show={open}
        className="backdrop"
        aria-labelledby={titleId}
        onClick={(event) => event.target === event.currentTarget && close()}
        onCancel={(event) => {
          event.preventDefault();
          close();
        }}
      >
        <ScaleIn className="card raised stack dialog-panel">
          <span className="icon danger" aria-hidden>
            !
          </span>
          <div>
            <h3 id={titleId} className="title">
              Delete this environment?
            </h3>
            <p className="muted">
              Its 14 deployments and their logs will be removed. This cannot be undone.
            </p>
          </div>
          <div className="row end">
            <button className="button" onClick={close}>
              Cancel
            </button>
            <button className="button danger" onClick={close}>
              Delete
            </button>
          </div>
        </ScaleIn>
      </FadeIn>
    </div>
  );
}
