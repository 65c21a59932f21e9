import { readSize } from '../../measure/readSize';
import { invertBox, isNegligible } from '../../move/invert';
import { guardMove, planMove, type Move } from '../../move/move';
import { onAfterPaint } from '../../paint/afterPaint';
import { enqueue, type Job } from '../../paint/batch';
import { MOVE, WRITE } from '../../paint/steps';
import { hold } from '../../playback/animate';
import { persistAnimations } from '../../playback/persist';
import { isMotionReduced, type ReducedMotion } from '../../playback/reducedMotion';
import { isSkipping } from '../../playback/skip';
import { themeOf } from '../../playback/theme';
import { readTiming, type TimingProps } from '../../playback/timing';
import { windowOf } from '../../shared/environment';

/** Where an element was last seen, and the move that it was on. */
interface Departure {
  rect: DOMRect;
  move?: Move;
  sharedMove: SharedMove;
}

const present = new Map<string, SharedMove>();
/** Those that were removed since the last paint. */
const departures = new Map<string, Departure[]>();

/** One `SharedElement`: it leaves word of where it was, and picks up that of its namesake. */
export class SharedMove {
  element: HTMLElement | null = null;
  settings!: { props: TimingProps; reducedMotion: ReducedMotion };

  #name?: string;
  #move?: Move;
  /** Where it was before the commit that is about to replace it. */
  #lastSeen?: DOMRect;
  /** Hides it while it is leaving and its successor is on screen. */
  #veil?: Animation;
  /** It has mounted, and its batch has yet to look for a namesake. */
  #isArriving = false;
  /** Server HTML is on screen already, and hydration must not move it. */
  #isHydrating: boolean;

  constructor(isHydrating: boolean) {
    this.#isHydrating = isHydrating;
  }

  ref = (element: Element | null): void => {
    this.element = element as HTMLElement | null;
  };

  /**
   * Call while rendering. React gives a component that unmounts no word before the DOM changes,
   * and by then its siblings may have moved it. So its successor has it look, one step earlier.
   */
  expect(name: string | undefined): void {
    const holder = name === undefined ? undefined : present.get(name);
    if (!holder?.element || name === this.#name || holder.#lastSeen || isSkipping()) return;
    holder.#lastSeen = holder.element.getBoundingClientRect();
    // A render that takes several frames, or is abandoned, must not leave a stale place behind.
    windowOf(holder.element).requestAnimationFrame(() => (holder.#lastSeen = undefined));
  }

  arrive(name: string): void {
    this.#name = name;
    present.set(name, this);
    this.#veil?.cancel();
    // StrictMode removes it and puts it back.
    this.#forgetDeparture(name);
    this.#isArriving = !isSkipping();
    if (this.#isArriving) enqueue(this.#setOff(name));
  }

  depart(name: string): void {
    const { element } = this;
    this.#name = undefined;
    if (present.get(name) === this) present.delete(name);
    // Replaced before it set off, it was never seen: the next one starts from where it would have.
    const wasUnseen = this.#isArriving && departures.has(name);
    if (!element || isSkipping() || wasUnseen) return;

    const rect = this.#lastSeen ?? element.getBoundingClientRect();
    const departure = { sharedMove: this, rect, move: this.#move };
    this.#lastSeen = undefined;
    departures.set(name, [...(departures.get(name) ?? []), departure]);
    onAfterPaint(() => {
      this.#forgetDeparture(name);
      if (!element.isConnected) this.#stop();
    }, windowOf(element));
  }

  *#setOff(name: string): Job {
    this.#isArriving = false;
    const candidates = departures.get(name) ?? [];
    const origin = candidates.findLast(({ rect }) => rect.width || rect.height);
    const setsOff = origin && this.#name === name && !this.#isHydrating;
    if (setsOff) departures.delete(name);
    if (setsOff && origin.sharedMove.element) persistAnimations(origin.sharedMove.element);
    yield WRITE;
    this.#isHydrating = false;
    if (!setsOff) return;
    this.#stop();
    const former = origin.sharedMove;
    if (former.#name === undefined) {
      former.#veil = former.element ? hold(former.element, { opacity: 0 }) : undefined;
    }
    // In a batch of its own, so that the transitions around it are in their start states.
    enqueue(this.#travel(origin));
  }

  *#travel({ rect: seen, move: previous }: Departure): Job {
    const { element } = this;
    const { props, reducedMotion } = this.settings;
    if (!element || isMotionReduced(reducedMotion, windowOf(element))) return;
    const now = element.getBoundingClientRect();
    const size = readSize(element);
    if (!size || !now.width || !now.height) return;

    const theme = themeOf(element, 'SharedElement');
    const [x = 0, y = 0] = theme.style.transformOrigin.split(' ').map(parseFloat);
    const inverse = invertBox(seen, now, size, { x, y });
    if (isNegligible(inverse.path)) return;
    const start = planMove(element, inverse, readTiming(theme, props, false), previous);
    yield MOVE;
    this.#move = start();
    guardMove(element.parentElement ?? undefined, [this.#move.clock]);
  }

  #stop(): void {
    this.#move?.clock.cancel();
    this.#move = undefined;
  }

  #forgetDeparture(name: string): void {
    const others = departures.get(name)?.filter(({ sharedMove }) => sharedMove !== this);
    if (others?.length) departures.set(name, others);
    else departures.delete(name);
  }
}
