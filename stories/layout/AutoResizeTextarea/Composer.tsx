import { useState } from 'react';
import { AutoResizeTextarea } from 'afterpaint';

const savedReply = `Sorry about the double charge.

We have refunded the second payment. It should be back on your card within five working days.`;

export function Composer() {
  const [text, setText] = useState('');
  const [isAnswered, setIsAnswered] = useState(false);
  const isEmpty = !text.trim();

  function send() {
    if (isEmpty) return;
    setIsAnswered(true);
    setText('');
  }

  return (
    <div className="demo card stack">
      <div className="row">
        <div className="grow">
          <h3 className="title">Charged twice in March</h3>
          <p className="muted">Ticket 2841 · Billing</p>
        </div>
        <span role="status" className={isAnswered ? 'badge success' : 'badge'}>
          {isAnswered ? 'Answered' : 'Open'}
        </span>
      </div>
      <AutoResizeTextarea
        className="input"
        aria-label="Reply"
        placeholder="Write a reply…"
        maxRows={8}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="row end">
        <button className="button" onClick={() => setText(savedReply)}>
          Use saved reply
        </button>
        <button className="button primary" aria-disabled={isEmpty} onClick={send}>
          Send
        </button>
      </div>
    </div>
  );
}
