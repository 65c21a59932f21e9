import {
  AnimatedLayout,
  AnimatedList,
  AnimatedNumber,
  AutoResizeTextarea,
  Collapsible,
  FadeIn,
  Measure,
  SharedElement,
  SlideIn,
  Tooltip,
  Transition,
  useLockBodyScroll,
} from 'afterpaint';
import 'afterpaint/styles.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Moves() {
  const [isFar, setIsFar] = useState(false);
  const height = isFar ? 40 : 20;
  return (
    <div style={{ position: 'fixed', top: 0, right: 0 }}>
      <button onClick={() => setIsFar(!isFar)}>Move</button>
      <Transition id="target" to={{ height }} />
      <AnimatedLayout id="layout" style={{ height }} />
      <AnimatedNumber id="number" value={height} />
      <SharedElement key={height} name="card" style={{ height }}>
        <svg width="10" height="10" style={{ fill: 'red' }} />
        Card
      </SharedElement>
    </div>
  );
}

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
      <Moves />
    </main>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
