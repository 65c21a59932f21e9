import { useState } from 'react';
import { FadeIn, SlideIn } from 'afterpaint';
import './CartDrawer.css';

const items = [
  { name: 'Stoneware mug', detail: 'Moss, 350 ml', price: 24, color: '#8fae8b' },
  { name: 'Linen apron', detail: 'Clay, one size', price: 48, color: '#d69a7e' },
  { name: 'Pour-over kettle', detail: 'Slate, 0.9 l', price: 72, color: '#8792b0' },
];
const total = items.reduce((sum, item) => sum + item.price, 0);

// A modal <dialog> brings the top layer, the focus trap and Escape.
const showModal = (dialog: HTMLDialogElement | null) => dialog?.showModal();

export function CartDrawer() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);

  return (
    <div className="demo card row">
      <div className="grow">
        <h3 className="title">Kitchen goods</h3>
        <p className="muted">{items.length} items in your cart</p>
      </div>
      <button className="button primary" onClick={() => setOpen(true)}>
        View cart
      </button>

      <FadeIn
        as="dialog"
        ref={showModal}
        show={open}
        className="backdrop"
        aria-label="Cart"
        onClick={(event) => event.target === event.currentTarget && close()}
        onCancel={(event) => {
          event.preventDefault();
          close();
        }}
      >
        <SlideIn from="end" distance="100%" fade={false} className="drawer stack">
          <div className="row">
            <h3 className="title grow">Your cart</h3>
            <button className="button" onClick={close}>
              Close
            </button>
          </div>
          <ul className="list grow">
            {items.map(({ name, detail, price, color }) => (
              <li key={name} className="row">
                <span className="icon" style={{ background: color }} />
                <div className="grow">
                  <p>{name}</p>
                  <p className="muted">{detail}</p>
                </div>
                ${price}
              </li>
            ))}
          </ul>
          <button className="button primary" onClick={close}>
            Check out · ${total}
          </button>
        </SlideIn>
      </FadeIn>
    </div>
  );
}
