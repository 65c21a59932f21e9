import { useId, useRef, useState, type FormEvent } from 'react';
import { AnimatedList, Collapsible } from 'afterpaint';

const errorIn = (email: string) =>
  !email.trim() ? 'Enter an email address.' : !email.includes('@') && 'An address needs an @.';

export function InviteForm() {
  const [rows, setRows] = useState([
    { id: 0, email: 'design@example.com' },
    { id: 1, email: 'support' },
  ]);
  // Only the rows that have been submitted show their errors.
  const [checked, setChecked] = useState<number[]>([]);
  const [sent, setSent] = useState('');
  const nextId = useRef(rows.length);
  const formId = useId();

  const change = (next: typeof rows) => {
    setRows(next);
    setSent('');
  };
  const onSubmit = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    setChecked(rows.map(({ id }) => id));
    // A row that is still leaving is not in the form's data.
    const emails = new FormData(event.currentTarget).getAll('email').map(String);
    if (!emails.length) setSent('Add someone to invite.');
    else if (!emails.some(errorIn)) setSent(`Invitations sent: ${emails.length}.`);
  };

  return (
    <form className="demo card stack" onSubmit={onSubmit} noValidate>
      <h3 className="title">Invite your team</h3>
      <AnimatedList className="stack">
        {rows.map((row, index) => {
          const error = checked.includes(row.id) && errorIn(row.email);
          const errorId = `${formId}-${row.id}`;
          return (
            <div key={row.id}>
              <div className="row">
                <input
                  className="input grow"
                  name="email"
                  aria-label={`Email ${index + 1}`}
                  aria-invalid={!!error}
                  aria-describedby={error ? errorId : undefined}
                  value={row.email}
                  onChange={({ target }) =>
                    change(
                      rows.map((each) => (each === row ? { ...row, email: target.value } : each)),
                    )
                  }
                />
                <button
                  type="button"
                  className="button"
                  onClick={() => change(rows.filter((each) => each !== row))}
                >
                  Remove
                </button>
              </div>
              <Collapsible
                id={errorId}
                open={!!error}
                style={{ paddingTop: 6, color: 'var(--danger)' }}
              >
                {error}
              </Collapsible>
            </div>
          );
        })}
      </AnimatedList>
      <div className="row end">
        <button
          type="button"
          className="button"
          onClick={() => change([...rows, { id: nextId.current++, email: '' }])}
        >
          Add another
        </button>
        <button className="button primary">Send</button>
      </div>
      <div role="status" style={{ marginTop: -16 }}>
        <Collapsible open={!!sent} className="muted" style={{ paddingTop: 16 }}>
          {sent}
        </Collapsible>
      </div>
    </form>
  );
}
