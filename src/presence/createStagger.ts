import { parseTime, themeOf, waitFor } from '../animation';
import { enqueue, joinBatch, REVIEW, WRITE } from '../core';
import type { Job, PerDirection, Starter, Time } from '../core';
import { precedes, startTimer, windowOf, type Undo } from '../utils';

export interface StaggerOptions {
  /**
   * The time from one entrance to the next. With `{ enter, exit }`, exits take turns too.
   * @default var(--ap-stagger, 40ms)
   */
  interval?: PerDirection<Time> | undefined;
  /**
   * The most time from the first start to the last. The interval shrinks to fit.
   * @default 1000
   */
  max?: Time | undefined;
}

/** An entrance that is held, or an exit that has just started. */
interface Turn {
  element: Element;
  held: Animation[];
  start?: () => void;
  stopTimer?: Undo;
}

const inDomOrder = (a: Turn, b: Turn): number => (precedes(a.element, b.element) ? -1 : 1);

/** Spreads out the entrances that become ready in one task, and likewise exits. Set `options` at any time. */
export function createStagger(
  name: string,
  prop = 'interval',
): { starter: Starter; options: StaggerOptions } {
  const [entrances, exits] = [new Set<Turn>(), new Set<Turn>()];

  function* startInTurn(ready: Set<Turn>): Job {
    const turns: Turn[] = [];
    // Each kind of player starts its exit in a step of its own.
    if (ready === exits) yield REVIEW;
    // A start releases the element's children, which join `ready` and so this same group.
    for (const turn of ready) {
      turns.push(turn);
      if (canTakeDelay(turn)) turn.start?.();
    }
    ready.clear();
    const [first] = turns.sort(inDomOrder);
    if (!first) return;

    const theme = themeOf(first.element, name);
    const { max } = stagger.options;
    const interval = waitFor(stagger.options.interval, ready === exits);
    const step = Math.min(
      theme.check(prop, interval, parseTime) ?? theme.read('stagger', null, parseTime) ?? 40,
      (max === Infinity ? Infinity : (theme.check('max', max, parseTime) ?? 1000)) /
        (turns.length - 1 || 1),
    );
    yield WRITE;
    turns.forEach((turn, index) => delay(turn, index * step));
  }

  const starter: Starter = (element, held, start) => {
    const turn: Turn = { element, held, start };
    if (entrances.add(turn).size === 1) enqueue(startInTurn(entrances));
    return () => {
      entrances.delete(turn);
      turn.stopTimer?.();
    };
  };
  starter.steer = (player) =>
    function* (options) {
      const playback = yield* player(options);
      const turn = { element: options.element, held: playback?.animations ?? [] };
      // An entrance that turns back does so at once.
      const isExit = options.state === 'exiting' && !options.previous && canTakeDelay(turn);
      if (isExit && waitFor(stagger.options.interval, true) && exits.add(turn).size === 1)
        joinBatch(startInTurn(exits));
      return playback;
    };
  const stagger = { starter, options: {} as StaggerOptions };
  return stagger;
}

// The user's own CSS starts with the phase, so there it is the phase that has to wait.
const canTakeDelay = ({ held }: Turn): boolean => !!held[0]?.effect?.getTiming().duration;

function delay(turn: Turn, time: number): void {
  if (canTakeDelay(turn)) {
    for (const { effect } of turn.held)
      effect?.updateTiming({ delay: (effect.getTiming().delay ?? 0) + time });
  } else if (time) turn.stopTimer = startTimer(windowOf(turn.element), turn.start!, time);
  else turn.start!();
}
