import { useId, useState } from 'react';
import { FadeIn, ScaleIn, useLockBodyScroll } from 'afterpaint';
import './OrderDetails.css';

const ORDERS = Array.from({ length: 20 }, (_, index) => 4820 - index);
const showModal = (dialog: HTMLDialogElement | null) => dialog?.showModal();

function Details({ order, titleId, close }: { order: number; titleId: string; close(): void }) {
  // Inside the transition, the lock lasts until the dialog has faded out.
  useLockBodyScroll();

  return (
    <ScaleIn className="card raised stack order-panel">
      <h3 id={titleId} className="title">
        Order {order}
      </h3>
      <p className="muted">Two parcels left the warehouse this morning and arrive on Thursday.</p>
      <div className="row end">
        <button className="button primary" onClick={close}>
          Done
        </button>
      </div>
    </ScaleIn>
  );
}

export function OrderDetails() {
  const [{ order, open }, setDialog] = useState({ order: 0, open: false });
  const close = () => setDialog({ order, open: false });
  const titleId = useId();

  return (
    <div className="demo card stack">
      <h3 className="title">Orders</h3>
      <ul className="list">
        {ORDERS.map((number) => (
          <li key={number} className="row">
            <span className="grow">Order {number}</span>
            <span className="badge success">Shipped</span>
            <button className="button" onClick={() => setDialog({ order: number, open: true })}>
              Details
            </button>
          </li>
        ))}
      </ul>
      <FadeIn
        as="dialog"
        ref={showModal}
        show={open}
        className="backdrop"
        aria-labelledby={titleId}
        onCancel={(event) => {
          event.preventDefault();
          close();
        }}
      >
        <Details order={order} titleId={titleId} close={close} />
      </FadeIn>
    </div>
  );
}
