import { Fragment, useState } from 'react';
import { Collapsible } from 'afterpaint';
import './Orders.css';

const orders = [
  { id: 1042, total: '$162.96', note: 'Two desk lamps. Left with the front office on Monday.' },
  { id: 1043, total: '$48.00', note: 'One monitor stand. It leaves the warehouse tomorrow.' },
  { id: 1044, total: '$310.50', note: 'Six keyboards. The address is being confirmed.' },
];

export function Orders() {
  const [openId, setOpenId] = useState<number>();
  return (
    <div className="demo card stack">
      <table className="orders">
        <tbody>
          {orders.map(({ id, total, note }) => (
            <Fragment key={id}>
              <tr>
                <td>
                  <button
                    className="link"
                    aria-expanded={id === openId}
                    onClick={() => setOpenId(id === openId ? undefined : id)}
                  >
                    Order {id}
                  </button>
                </td>
                <td>{total}</td>
              </tr>
              <Collapsible as="tr" open={id === openId}>
                <td colSpan={2} className="muted">
                  {note}
                </td>
              </Collapsible>
            </Fragment>
          ))}
        </tbody>
      </table>
      <p className="muted">3 orders</p>
    </div>
  );
}
