// Runs in the browser: `userEvent` asks `page.elementLocator` for what moves the pointer.
import { commands, page } from 'vitest/browser';

/** A point of the element, by default its centre, in the top window's viewport. */
function pointOf(element, { position } = {}) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const box = element.getBoundingClientRect();
  let x = box.x + (position?.x ?? box.width / 2);
  let y = box.y + (position?.y ?? box.height / 2);
  for (let inner = element, frame; (frame = inner.ownerDocument.defaultView.frameElement);) {
    const outer = frame.getBoundingClientRect();
    const scale = outer.width / frame.offsetWidth;
    x = outer.x + (frame.clientLeft + x) * scale;
    y = outer.y + (frame.clientTop + y) * scale;
    inner = frame;
  }
  return [Math.round(x), Math.round(y)];
}

page.extend({
  elementLocator: (element) => ({
    click: (options) => commands.clickAt(...pointOf(element, options)),
    hover: (options) => commands.hoverAt(...pointOf(element, options)),
    unhover: () => commands.hoverAt(top.innerWidth - 1, top.innerHeight - 1),
  }),
});
