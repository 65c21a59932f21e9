import { Collapsible, FadeIn, Measure, SlideIn } from 'afterpaint';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [shown, setShown] = useState(false);
  return (
    <main>
      <button onClick={() => setShown(!shown)}>Toggle</button>
      <SlideIn show={shown}>Sliding</SlideIn>
      <FadeIn show={shown}>Fading</FadeIn>
      <Collapsible trigger="Question">
        <div className="answer">Answer</div>
      </Collapsible>
      <Measure className="gauge">{({ width, height }) => `${width} by ${height}`}</Measure>
    </main>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
