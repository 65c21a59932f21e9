import { overrideStyle } from '../shared/overrideStyle';
import { shared } from '../shared/undo';

/** A scroll made by the browser's own anchoring could not be told from one made by the reader. */
export const suspendAnchoring = /* @__PURE__ */ shared((scroller: Element) =>
  overrideStyle(scroller, { 'overflow-anchor': 'none' }),
);

/** The scrollers in which `useStickToBottom` keeps the reader's place. */
export const anchorsItself = /* @__PURE__ */ new WeakSet<Element>();
