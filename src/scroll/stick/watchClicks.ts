import { onAfterPaint } from '../../paint/afterPaint';
import type { Undo } from '../../shared/basics';
import { listen, windowOf } from '../../shared/dom';
import { resizingAnimationsIn } from '../../size/followContent';

export interface Clicks {
  /** How much further the scroller can go with what was just clicked still in view. */
  roomLeft(): number;
  forget(): void;
  stop: Undo;
}

/** A click counts for what is painted next, and for as long as what that set going changes size. */
export function watchClicks(scroller: Element, content: Element): Clicks {
  const view = windowOf(scroller);
  let click: { target: Element; stopWaiting: Undo } | undefined;

  const forget = (): void => {
    click?.stopWaiting();
    click = undefined;
  };
  const onClick = ({ target }: Event): void => {
    forget();
    const control = (target as Element).closest('button,summary,a,label,[role=button]');
    const afterPaint = (callback: () => void): void => {
      if (click === own) own.stopWaiting = onAfterPaint(callback, view);
    };
    const own = (click = { target: control ?? (target as Element), stopWaiting: () => {} });
    // Two paints, because an effect may be what answers the click.
    afterPaint(() =>
      afterPaint(() => {
        const ends = resizingAnimationsIn(content, 'height', true).map(({ finished }) => finished);
        void Promise.allSettled(ends).then(() => afterPaint(forget));
      }),
    );
  };
  const unlisten = listen(content, 'click', onClick, { capture: true });

  return {
    roomLeft() {
      if (!click?.target.getClientRects().length) return Infinity;
      const padding = parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0;
      const edge = scroller.getBoundingClientRect().top + scroller.clientTop + padding;
      const room = click.target.getBoundingClientRect().top - edge;
      // Of something tall, the top may never have been in view.
      return room < -click.target.clientHeight / 2 ? Infinity : Math.max(Math.floor(room), 0);
    },
    forget,
    stop() {
      unlisten();
      forget();
    },
  };
}
