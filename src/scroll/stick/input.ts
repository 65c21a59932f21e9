import { onAfterPaint } from '../../core';
import { resizingAnimationsIn } from '../../layout';
import { isLaidOut, listen, undoAll, windowOf, type Undo } from '../../utils';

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
      if (!click || !isLaidOut(click.target)) return Infinity;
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

/**
 * Calls back when the reader's input is about to scroll this element up. Browsers animate such a
 * scroll, and one from script ends the animation before it has shown in the position.
 */
export function onScrollUpInput(scroller: Element, callback: () => void): Undo {
  const view = windowOf(scroller);
  /** With nothing focused, keys scroll whatever was pressed last. */
  let pressed: EventTarget[] = [];

  const report = (event: Event, path: EventTarget[]): void => {
    const scrolled = path.find((target) => (target as Element).scrollTop > 0);
    if (scrolled === scroller && !event.defaultPrevented) callback();
  };
  const onWheel = (event: WheelEvent): void => {
    if (isUpwardWheel(event)) report(event, event.composedPath());
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isUpwardKey(event)) return;
    report(event, event.target === view.document.body ? pressed : event.composedPath());
  };
  const onPointerDown = (event: PointerEvent): void => {
    const path = event.composedPath();
    pressed = path.includes(scroller) ? path : [];
    if (path[0] === scroller && isAboveThumb(event, scroller)) report(event, path);
  };

  return undoAll([
    listen(scroller, 'wheel', onWheel, { passive: true }),
    // At the window, because React's handlers may yet prevent the scroll.
    listen(view, 'keydown', onKeyDown),
    listen(view, 'pointerdown', onPointerDown, { capture: true }),
  ]);
}

const isUpwardWheel = ({ deltaX, deltaY, ctrlKey, shiftKey }: WheelEvent): boolean =>
  -deltaY > Math.abs(deltaX) && !ctrlKey && !shiftKey;

/** Room for the shortest thumb, and for an arrow button under it. */
const THUMB_ROOM = 60;

/** Whether the press is on the track of a scrollbar that takes up room, with its thumb at the end. */
function isAboveThumb({ button, clientX, offsetY }: PointerEvent, scroller: Element): boolean {
  const { clientLeft, clientWidth, clientHeight, offsetWidth, scrollHeight } =
    scroller as HTMLElement;
  // Not `offsetX`: browsers disagree on whether a scrollbar on the left counts towards that.
  const { left, width } = scroller.getBoundingClientRect();
  const x = ((clientX - left) * offsetWidth) / width - clientLeft;
  const thumb = clientHeight ** 2 / scrollHeight;
  return button === 0 && (x < 0 || x >= clientWidth) && offsetY < clientHeight - thumb - THUMB_ROOM;
}

const MODIFIERS = ['Control', 'Alt', 'Meta', 'Shift'];
const UPWARD_KEYS = ['ArrowUp', 'Meta+ArrowUp', 'PageUp', 'Home', 'Control+Home', 'Shift+ '];

function isUpwardKey(event: KeyboardEvent): boolean {
  // Autofill sends a `keydown` that is no keyboard event.
  const held = MODIFIERS.filter((modifier) => event.getModifierState?.(modifier));
  if (!UPWARD_KEYS.includes([...held, event.key].join('+'))) return false;

  const target = event.composedPath()[0] as HTMLElement;
  const hasOwnUse =
    target.isContentEditable ||
    /^(input|textarea|select|audio|video)$/.test(target.localName) ||
    (event.key === ' ' && /^(button|summary)$/.test(target.localName));
  return !hasOwnUse;
}
