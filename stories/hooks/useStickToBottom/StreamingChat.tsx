import { useEffect, useState, type FormEvent } from 'react';
import { FadeIn, useStickToBottom } from 'afterpaint';
import './StreamingChat.css';

const ANSWER = (
  'The build spent most of its time installing packages, because the lockfile changed and the ' +
  'cache was discarded. Compiling took 41 seconds, as it usually does. The next build will find ' +
  'the cache warm again. To keep it so, key the cache on the lockfile alone, and let it fall back ' +
  'to the latest entry when there is no exact match.'
).split(' ');

const exchange = (build: number) => [
  { id: `q${build}`, mine: true, text: `How did build ${build} go?` },
  {
    id: `a${build}`,
    mine: false,
    text:
      build % 3
        ? `It passed in ${50 + (build % 17)} seconds and is live.`
        : 'It failed in the type check, so the previous version stayed live. The log has the details.',
  },
];
const fiveBuildsFrom = (first: number) => [0, 1, 2, 3, 4].flatMap((n) => exchange(first + n));

export function StreamingChat() {
  const { scrollRef, contentRef, isAtBottom, scrollToBottom } = useStickToBottom();
  const [oldest, setOldest] = useState(210);
  const [messages, setMessages] = useState(() => fiveBuildsFrom(oldest));
  const [words, setWords] = useState(ANSWER.length);
  const [draft, setDraft] = useState('Why was the last build slow?');
  const isStreaming = words < ANSWER.length;

  useEffect(() => {
    if (!isStreaming) return;
    const timer = setTimeout(() => {
      const text = ANSWER.slice(0, words + 1).join(' ');
      setMessages((all) => [...all.slice(0, -1), { ...all.at(-1)!, text }]);
      setWords(words + 1);
    }, 70);
    return () => clearTimeout(timer);
  }, [isStreaming, words]);

  function loadEarlier() {
    setMessages([...fiveBuildsFrom(oldest - 5), ...messages]);
    setOldest(oldest - 5);
  }

  function send(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const text = draft.trim();
    if (isStreaming || !text) return;
    setDraft('');
    setMessages([
      ...messages,
      { id: `sent${messages.length}`, mine: true, text },
      { id: `reply${messages.length}`, mine: false, text: '…' },
    ]);
    setWords(0);
    scrollToBottom();
  }

  return (
    <div className="demo card flush chat">
      <div className="row chat-bar">
        <h3 className="title grow">Build assistant</h3>
        <span className="badge">{isStreaming ? 'Writing…' : 'Ready'}</span>
      </div>
      <div className="chat-window">
        <div ref={scrollRef} className="chat-log" role="log" aria-label="Messages" tabIndex={0}>
          <div ref={contentRef} className="chat-messages">
            <button className="link" onClick={loadEarlier}>
              Load earlier
            </button>
            {messages.map(({ id, mine, text }) => (
              <p key={id} className="chat-bubble" data-mine={mine}>
                {text}
              </p>
            ))}
          </div>
        </div>
        <FadeIn
          as="button"
          show={!isAtBottom}
          className="button chat-jump"
          onClick={() => scrollToBottom({ behavior: 'smooth' })}
        >
          Jump to latest ↓
        </FadeIn>
      </div>
      <form className="row chat-bar" onSubmit={send}>
        <input
          className="input grow"
          aria-label="Message"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <button className="button primary" aria-disabled={isStreaming || !draft.trim()}>
          Send
        </button>
      </form>
    </div>
  );
}
