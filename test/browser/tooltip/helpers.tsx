import { Tooltip, type TooltipProps } from 'afterpaint';
import type { CSSProperties } from 'react';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';

export const MIDDLE = { left: 400, top: 300 };

type Props = Partial<TooltipProps> & { at?: CSSProperties; name?: string };

/** A button `#anchor` with a tooltip `#tip`. A name is added to both ids. */
export const Tip = ({ at = MIDDLE, name = '', ...props }: Props) => (
  <Tooltip id={`tip${name}`} content="Saves a copy of this file" delay={0} {...props}>
    <button
      id={`anchor${name}`}
      tabIndex={0}
      style={{ position: 'fixed', width: 40, height: 30, ...at }}
    >
      S
    </button>
  </Tooltip>
);

/** The pointer stays where the last test left it, which may be where an anchor is about to be. */
export async function parkPointer() {
  t.mount(
    <div id="away" style={{ position: 'fixed', left: 200, top: 550, width: 20, height: 20 }} />,
  );
  await moveAway();
}

export const moveAway = () => userEvent.hover(t.byId('away'));

/** Where the element is laid out, whatever its entrance adds to that. */
export function restingRect(id = 'tip') {
  const { x, y, width, height } = t.rectOf(id);
  const [dx, dy] = shiftOf(id);
  return new DOMRect(x - dx, y - dy, width, height);
}

export function shiftOf(id = 'tip') {
  const [x, y] = getComputedStyle(t.byId(id)).translate.split(' ');
  return [parseFloat(x) || 0, parseFloat(y) || 0];
}

/** The distance to the anchor on the side that the element claims, in whole pixels. */
export function gapOf(id = 'tip') {
  const [own, anchor] = [restingRect(id), t.rectOf('anchor')];
  const gaps = {
    top: anchor.top - own.bottom,
    right: own.left - anchor.right,
    bottom: own.top - anchor.bottom,
    left: anchor.left - own.right,
  };
  return Math.round(gaps[t.byId(id).dataset.placement!.split('-')[0]]);
}

export function isOnScreen(id = 'tip') {
  const { top, right, bottom, left, width } = t.rectOf(id);
  return width > 0 && top >= 0 && left >= 0 && right <= innerWidth && bottom <= innerHeight;
}

export function isOnTop(id = 'tip') {
  const { x, y, width, height } = t.rectOf(id);
  return t.byId(id).contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

/** Timers fire in order, so by the end of this one a tooltip that meant to close has begun to. */
export async function outlastGrace() {
  await new Promise((resolve) => setTimeout(resolve, 200));
  await t.frames(2);
}
