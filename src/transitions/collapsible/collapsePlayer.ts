import { animate, ownPlayback, planLeg, type Playback, type Player } from '../../playback/playback';
import { isOver } from '../../playback/watch';
import { windowOf } from '../../shared/environment';
import type { Axis } from './axes';
import { px } from './flow';
import { measurePanel } from './geometry';

interface CollapsePlayback extends Playback {
  /** The properties that it animates. */
  keys: string[];
  /** The panel's natural size when it started. */
  natural: number;
}

/** Opens and shuts a panel. An opening one follows its content if that changes size. */
export const collapsePlayer = (axis: Axis, peek?: string): Player =>
  function* (move) {
    const { element, state, theme, replan } = move;
    const previous = move.previous as CollapsePlayback | undefined;
    if (move.reducedMotion || (state === 'entering' && !previous)) return undefined;

    const leg = planLeg(move);
    const { from, to, timing } = leg;
    const style = theme.style as unknown as Record<string, string>;
    const size = peek ? axis.maxSize : axis.size;
    const current = Object.fromEntries(previous?.keys.map((key) => [key, style[key]]) ?? []);
    const effects = previous?.animations.map(({ effect }) => effect as KeyframeEffect) ?? [];
    const targets = effects.map((effect) => effect.target);
    if (previous) {
      // Taken off and not cancelled, so that it can go on if the content turns out the same.
      yield;
      for (const effect of effects) effect.target = null;
      yield;
    }

    const { open, shut, steady, nudges } = measurePanel(element, axis, peek);
    const natural = px(open[size] as string);
    const contentSize = sizeOfChildren(element);
    yield;

    if (previous && to && previous.leg?.to) {
      if (Math.abs(natural - previous.natural) < 0.5) {
        effects.forEach((effect, index) => (effect.target = targets[index] ?? null));
        return previous;
      }
      const now = px(current[size] as string);
      const clock = previous.animations[0] as Animation;
      timing.delay = Math.max(0, previous.leg.timing.delay - (clock.currentTime as number));
      if (from) {
        const distance = Math.abs(natural - now) / Math.max(natural, now);
        const whole = planLeg({ ...move, state: 'beforeEnter' }).timing.duration;
        timing.duration = Math.max(isOver(previous) ? 0 : timing.duration, whole * distance);
        // It is moving already, and an easing that starts slowly would stall on every change.
        timing.easing = 'ease-out';
      }
    }

    const first = { ...(from ? open : shut), ...current, ...steady };
    const last = { ...(to ? open : shut), ...steady };
    const playback = ownPlayback(
      [
        animate(element, [first, last], timing),
        ...nudges.map(({ element: neighbour, margin, by }) => {
          const at = (presence: number): Keyframe => ({
            [margin]: `${by * (presence - 1)}px`,
            composite: 'add',
          });
          return animate(neighbour, [at(from), at(to)], timing);
        }),
      ],
      leg,
    );
    const stopFollowing = to ? followContent(element, contentSize, replan) : undefined;
    return {
      ...playback,
      keys: Object.keys(open),
      natural,
      recheck: !!to,
      stop() {
        playback.stop();
        stopFollowing?.();
      },
    };
  };

function sizeOfChildren(panel: Element): number {
  let sum = 0;
  for (const child of panel.children) sum += child.clientHeight;
  return sum;
}

/** The panel's own size is being animated, so it is the content that shows a change. */
function followContent(panel: Element, measured: number, onChange: () => void): () => void {
  const view = windowOf(panel);
  const sizes = new view.ResizeObserver(() => {
    // The first report comes whether or not anything has changed.
    if (measured !== (measured = sizeOfChildren(panel))) onChange();
  });
  const nodes = new view.MutationObserver(onChange);
  for (const child of panel.children) sizes.observe(child);
  nodes.observe(panel, { childList: true, characterData: true, subtree: true });
  return () => {
    sizes.disconnect();
    nodes.disconnect();
  };
}
