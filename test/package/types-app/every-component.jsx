// Sets each component going, so that it reads its variables and writes its classes and attributes.
/* global CSSStyleDeclaration, MutationObserver, document */
import * as kit from 'afterpaint';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

function App({ isOn, onEntered, onExited }) {
  const child = <p key={String(isOn)}>Text</p>;
  return (
    <>
      <kit.Stagger>
        <kit.FadeIn show={isOn} onEntered={onEntered} onExited={onExited} />
        <kit.ScaleIn show={isOn} />
        <kit.SlideIn show={isOn} />
        <kit.Transition show={isOn} />
      </kit.Stagger>
      <kit.Collapsible open={isOn} trigger="More" />
      <kit.AutoSize>{child}</kit.AutoSize>
      <kit.AnimatedList>{child}</kit.AnimatedList>
      <kit.Swap>{child}</kit.Swap>
      <kit.PageTransition page={String(isOn)}>{child}</kit.PageTransition>
      <kit.SharedElement name="marker" />
      <kit.AnimatedLayout />
      <kit.AnimatedNumber value={1} />
      <kit.Measure />
      <kit.AutoResizeTextarea minRows={2} maxRows={4} />
      <kit.Tooltip arrow open={isOn} content="Help">
        <button>Save</button>
      </kit.Tooltip>
    </>
  );
}

/** Resolves with all the HTML that the page held, and the properties that scripts asked it for. */
globalThis.playEveryComponent = async () => {
  const seen = new Set([renderToString(<App isOn />)]);
  const { getPropertyValue } = CSSStyleDeclaration.prototype;
  CSSStyleDeclaration.prototype.getPropertyValue = function (name) {
    seen.add(name);
    return getPropertyValue.call(this, name);
  };
  const everything = { subtree: true, childList: true, attributes: true };
  new MutationObserver(() => seen.add(document.body.outerHTML)).observe(document, everything);

  const root = createRoot(document.body.appendChild(document.createElement('main')));
  await new Promise((resolve) => root.render(<App isOn onEntered={resolve} />));
  await new Promise((resolve) => root.render(<App isOn={false} onExited={resolve} />));
  return [...seen];
};
