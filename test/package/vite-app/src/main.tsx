import {
  AnimatedList,
  AutoResizeTextarea,
  Collapsible,
  FadeIn,
  Measure,
  SlideIn,
  Tooltip,
  useLockBodyScroll,
} from 'afterpaint';
import 'afterpaint/styles.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [shown, setShown] = useState(false);
  useLockBodyScroll(shown);
  return (
    <main>
      <button onClick={() => setShown(!shown)}>Toggle</button>
      <AnimatedList as="ul">
        {(shown ? ['Second', 'Third'] : ['First', 'Second']).map((name) => (
          <li key={name} id={name}>
            {name}
          </li>
        ))}
      </AnimatedList>
      <SlideIn show={shown}>Sliding</SlideIn>
      <FadeIn show={shown}>Fading</FadeIn>
      <Collapsible trigger="Question">
        <div className="answer">Answer</div>
      </Collapsible>
      <Measure className="gauge">{({ width, height }) => `${width} by ${height}`}</Measure>
      <Tooltip content="Saves the draft" placement="bottom">
        <button>Save</button>
      </Tooltip>
      <AutoResizeTextarea maxRows={3} />
    </main>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
