import { useState, type CSSProperties } from 'react';
import { FadeIn, SharedElement } from 'afterpaint';
import './Trips.css';

const trips = [
  { title: 'Low tide', hue: 220, text: 'Three days on the mudflats, with a guide and dry boots.' },
  { title: 'Pine ridge', hue: 155, text: 'A week from hut to hut, above the tree line.' },
];
type Trip = (typeof trips)[number];

const showModal = (dialog: HTMLDialogElement | null) => dialog?.showModal();

export function Trips() {
  const [trip, setTrip] = useState<Trip>();
  const [isOpen, setIsOpen] = useState(false);

  function open(next: Trip) {
    setTrip(next);
    setIsOpen(true);
  }

  return (
    <div className="demo trips">
      {trips.map((each) => (
        <button
          key={each.title}
          className="link"
          aria-label={each.title}
          onClick={() => open(each)}
        >
          {!(isOpen && each === trip) && <Card {...each} />}
        </button>
      ))}
      <FadeIn
        as="dialog"
        ref={showModal}
        show={isOpen}
        className="backdrop"
        aria-label={trip?.title}
        onCancel={(event) => {
          event.preventDefault();
          setIsOpen(false);
        }}
      >
        {trip && <Card {...trip} onClose={() => setIsOpen(false)} />}
      </FadeIn>
    </div>
  );
}

/** The box, the picture and the title each have a name, and so travel apart. */
function Card({ title, hue, text, onClose }: Trip & { onClose?: () => void }) {
  return (
    <SharedElement
      as="span"
      name={`${title} card`}
      className={`card trip ${onClose ? 'open' : ''}`}
    >
      <SharedElement
        as="span"
        name={`${title} photo`}
        className="photo"
        style={{ '--hue': hue } as CSSProperties}
      />
      <SharedElement as="span" name={`${title} title`} className="title">
        {title}
      </SharedElement>
      {onClose && (
        <span className="row">
          <span className="muted grow">{text}</span>
          <button className="button" onClick={onClose}>
            Close
          </button>
        </span>
      )}
    </SharedElement>
  );
}
