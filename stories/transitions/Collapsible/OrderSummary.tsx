import { Collapsible, type CollapsibleProps } from 'afterpaint';

const lines = { Subtotal: '$144.00', Shipping: '$6.00', Tax: '$12.96' };

export function OrderSummary(props: CollapsibleProps) {
  return (
    <div className="demo" style={{ minHeight: 205 }}>
      <div className="card flush">
        <Collapsible {...props} trigger={<button className="disclosure">Order summary</button>}>
          <ul className="list" style={{ padding: '0 20px 16px' }}>
            {Object.entries(lines).map(([label, amount]) => (
              <li key={label} className="row">
                <span className="muted grow">{label}</span>
                {amount}
              </li>
            ))}
          </ul>
        </Collapsible>
      </div>
    </div>
  );
}
