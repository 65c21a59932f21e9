import { Fragment, useCallback, useEffect, useRef, useState, type ElementType } from 'react';
import { AnimatedList, Presence, SlideIn } from 'afterpaint';
import './SideBySide.css';

type Log = (line: string) => void;

const PLAIN = { List: 'div', Group: Fragment, Box: 'div' };
const KIT = { List: AnimatedList, Group: Presence, Box: SlideIn };

function Field({ name, log, remove }: { name: string; log: Log; remove: () => void }) {
  useEffect(() => {
    log(`effect: ${name}`);
    return () => log(`clean-up: ${name}`);
  }, [name, log]);
  const ref = useCallback(
    (field: unknown) => log(`ref ${field ? 'set' : 'cleared'}: ${name}`),
    [name, log],
  );

  return (
    <div className="row">
      <input
        ref={ref}
        className="input grow"
        name={name}
        aria-label={name}
        placeholder={name}
        onBlur={() => log(`blur: ${name}`)}
        onKeyDown={({ key }) => key === 'Escape' && remove()}
      />
      <button type="button" className="close" aria-label={`Remove ${name}`} onClick={remove}>
        ×
      </button>
    </div>
  );
}

function Side({ title, parts }: { title: string; parts: Record<keyof typeof KIT, unknown> }) {
  const { List, Group, Box } = parts as Record<keyof typeof KIT, ElementType>;
  const [guests, setGuests] = useState([1, 2]);
  const [hasNote, setHasNote] = useState(false);
  const [lines, setLines] = useState<string[]>([]);
  const log = useCallback<Log>((line) => setLines((last) => [...last, line]), []);
  const nextGuest = useRef(3);

  return (
    <form
      className="card stack"
      aria-label={title}
      onSubmit={(event) => {
        event.preventDefault();
        const data = [...new FormData(event.currentTarget)];
        log(`sent: ${data.map(([name, value]) => `${name} = "${value}"`).join(', ')}`);
      }}
    >
      <h3 className="title">{title}</h3>
      <div className="side-log mono" role="log" aria-label={`${title}: log`} dir="ltr" tabIndex={0}>
        {lines.join('\n')}
      </div>
      <div className="row wrap">
        <button
          type="button"
          className="button"
          value="add"
          onClick={() => setGuests([...guests, nextGuest.current++])}
        >
          Add
        </button>
        <button
          type="button"
          className="button"
          aria-expanded={hasNote}
          onClick={() => setHasNote(!hasNote)}
        >
          Note
        </button>
        <button className="button primary" value="save">
          Save
        </button>
      </div>
      <List className="stack">
        {guests.map((guest) => (
          <Field
            key={guest}
            name={`Guest ${guest}`}
            log={log}
            remove={() => setGuests(guests.filter((each) => each !== guest))}
          />
        ))}
      </List>
      <Group>
        {hasNote && (
          <Box>
            <Field name="Note" log={log} remove={() => setHasNote(false)} />
          </Box>
        )}
      </Group>
    </form>
  );
}

export function SideBySide() {
  const sides = useRef<HTMLDivElement>(null);

  /** Presses these buttons in each form, one after another. Nobody can press one that is leaving. */
  async function press(...selectors: string[]) {
    for (const selector of selectors) {
      for (const form of sides.current!.children)
        form.querySelector<HTMLElement>(`${selector}:not([inert] *)`)?.click();
      // React commits a click before the next task.
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  return (
    <div className="demo wide stack">
      <div className="row wrap">
        <button className="button" onClick={() => press('.close', '[value=save]')}>
          Remove one, and save at once
        </button>
        <button className="button" onClick={() => press('[value=add]')}>
          Add one to both
        </button>
      </div>
      <div ref={sides} className="sides">
        <Side title="Plain React" parts={PLAIN} />
        <Side title="With afterpaint" parts={KIT} />
      </div>
    </div>
  );
}
