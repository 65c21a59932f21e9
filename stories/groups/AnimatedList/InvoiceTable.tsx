import { useState } from 'react';
import { AnimatedList } from 'afterpaint';
import './InvoiceTable.css';

const invoices = [
  { number: 2041, service: 'Hosting', status: 'Due', amount: 480 },
  { number: 2042, service: 'Design review', status: 'Paid', amount: 1250 },
  { number: 2043, service: 'Support plan', status: 'Paid', amount: 99 },
  { number: 2044, service: 'Accessibility audit', status: 'Due', amount: 2100 },
  { number: 2045, service: 'Translation', status: 'Paid', amount: 640 },
  { number: 2046, service: 'Photography', status: 'Due', amount: 315 },
];
const columns = { service: 'Service', number: 'Invoice', status: 'Status', amount: 'Amount' };
type Column = keyof typeof columns;

const { compare } = new Intl.Collator('en', { numeric: true });
const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

export function InvoiceTable() {
  const [sort, setSort] = useState({ by: 'number' as Column, sign: 1 });
  const [dueOnly, setDueOnly] = useState(false);

  const sortBy = (by: Column) => setSort({ by, sign: by === sort.by ? -sort.sign : 1 });
  const direction = sort.sign > 0 ? 'ascending' : 'descending';
  const rows = invoices
    .filter(({ status }) => !dueOnly || status === 'Due')
    .sort((a, b) => sort.sign * compare(`${a[sort.by]}`, `${b[sort.by]}`));

  return (
    <div className="demo wide card stack">
      <div className="row">
        <h3 className="title grow">Invoices</h3>
        <label className="row">
          <input
            type="checkbox"
            className="check"
            checked={dueOnly}
            onChange={() => setDueOnly(!dueOnly)}
          />
          Due only
        </label>
      </div>
      <table className="invoices">
        <thead>
          <tr>
            {(Object.keys(columns) as Column[]).map((column) => (
              <th key={column} aria-sort={column === sort.by ? direction : undefined}>
                <button className="link" onClick={() => sortBy(column)}>
                  {columns[column]}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <AnimatedList as="tbody">
          {rows.map(({ number, service, status, amount }) => (
            <tr key={number}>
              <td>{service}</td>
              <td className="muted">{number}</td>
              <td>
                <span className={status === 'Paid' ? 'badge success' : 'badge'}>{status}</span>
              </td>
              <td>{dollars.format(amount)}</td>
            </tr>
          ))}
        </AnimatedList>
      </table>
      <p className="muted">
        Total: {dollars.format(rows.reduce((sum, row) => sum + row.amount, 0))}
      </p>
    </div>
  );
}
