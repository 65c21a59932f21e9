import { parseTime, themeOf } from '../animation/theme';
import { enqueue, WRITE, type Job, type Starter, type Time } from '../core';
import { precedes, startTimer, windowOf, type Undo } from '../utils';

export interface StaggerOptions {
  /**
   * The time from one start to the next.
   * @default var(--ap-stagger, 40ms)
   */
  interval?: Time | undefined;
  /**
   * The most time from the first start to the last. The interval shrinks to fit.
   * @default 1000
   */
  max?: Time | undefined;
}

interface Entrance {
  element: Element;
  held: Animation[];
  start: () => void;
  stopTimer?: Undo;
}

const inDomOrder = (a: Entrance, b: Entrance): number => (precedes(a.element, b.element) ? -1 : 1);

/** Spreads out the entrances that become ready in one task. Set `options` at any time. */
export function createStagger(
  name: string,
  prop = 'interval',
): { starter: Starter; options: StaggerOptions } {
  const ready = new Set<Entrance>();

  function* startInTurn(): Job {
    const entrances: Entrance[] = [];
    // A start releases the element's children, which join `ready` and so this same group.
    for (const entrance of ready) {
      entrances.push(entrance);
      if (canTakeDelay(entrance)) entrance.start();
    }
    ready.clear();
    const [first] = entrances.sort(inDomOrder);
    if (!first) return;

    const theme = themeOf(first.element, name);
    const { interval, max } = stagger.options;
    const step = Math.min(
      theme.check(prop, interval, parseTime) ?? theme.read('stagger', null, parseTime) ?? 40,
      (max === Infinity ? Infinity : (theme.check('max', max, parseTime) ?? 1000)) /
        (entrances.length - 1 || 1),
    );
    yield WRITE;
    entrances.forEach((entrance, index) => delay(entrance, index * step));
  }

  const starter: Starter = (element, held, start) => {
    const entrance: Entrance = { element, held, start };
    if (ready.add(entrance).size === 1) enqueue(startInTurn());
    return () => {
      ready.delete(entrance);
      entrance.stopTimer?.();
    };
  };
  const stagger = { starter, options: {} as StaggerOptions };
  return stagger;
}

// The user's own CSS starts with the phase, so there it is the phase that has to wait.
const canTakeDelay = ({ held }: Entrance): boolean => !!held[0]?.effect?.getTiming().duration;

function delay(entrance: Entrance, time: number): void {
  if (canTakeDelay(entrance)) {
    for (const { effect } of entrance.held) {
      effect?.updateTiming({ delay: (effect.getTiming().delay ?? 0) + time });
    }
  } else if (time)
    entrance.stopTimer = startTimer(windowOf(entrance.element), entrance.start, time);
  else entrance.start();
}
