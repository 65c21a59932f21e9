const FRAME_MS = 16;

export interface Frame {
  hasCome?: boolean;
}

let coming: Frame | undefined;

/** The next frame. An animation's `pending` cannot stand in for it: that outlasts the paint. */
export function comingFrame(): Frame {
  if (coming) return coming;
  const frame: Frame = (coming = {});
  requestAnimationFrame(() => {
    frame.hasCome = true;
    coming = undefined;
  });
  return frame;
}

/**
 * How many milliseconds along a move sets off, when the one that it replaces has been shown and has
 * not got going. Otherwise it would stand still while its goal changes in every frame. `carryOn`
 * would see to that too, but would let a slow commit eat the move.
 */
export function headStart(replaced: Animation, itsFirstFrame: Frame): number {
  const wasShown = replaced.playState === 'running' && (itsFirstFrame.hasCome || !replaced.pending);
  return wasShown ? Math.max(0, FRAME_MS - Number(replaced.currentTime)) : 0;
}
