import { SlideIn, Stagger } from 'afterpaint';

const plans = { Hobby: 'Free', Team: '$20 a month', Business: '$90 a month' };

export function Plans() {
  return (
    <section
      className="demo card stack"
      style={{ height: 260, overflowY: 'auto' }}
      aria-label="Pricing"
      tabIndex={0}
    >
      <div style={{ minHeight: 280 }}>
        <h3 className="title">Pay for what you ship</h3>
        <p className="muted">Scroll down for the plans.</p>
      </div>
      <Stagger inView={{ amount: 0.5 }} interval={120}>
        {Object.entries(plans).map(([name, price]) => (
          <SlideIn key={name} className="card row compact">
            <span className="title grow">{name}</span>
            <span className="muted">{price}</span>
          </SlideIn>
        ))}
      </Stagger>
    </section>
  );
}
