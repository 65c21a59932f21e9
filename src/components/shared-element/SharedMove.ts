import { onAfterPaint } from '../../paint/afterPaint';
import { enqueue, type Job } from '../../paint/batch';
import { isMotionReduced, type ReducedMotion } from '../../playback/reducedMotion';
import { isSkipping } from '../../playback/skip';
import type { TimingProps } from '../../playback/timing';
import { unwatch } from '../../playback/watch';
import { windowOf } from '../../shared/environment';
import { travel, type Origin, type Trip } from './travel';

interface Departure extends Origin {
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
  #trip?: Trip;
  /** Where it was before the commit that is about to replace it. */
  #lastSeen?: DOMRect;
  /** Hides it while it is leaving and its successor is on screen. */
  #veil?: Animation;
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
    if (!isSkipping()) enqueue(this.#setOff(name));
  }

  depart(name: string): void {
    const { element } = this;
    this.#name = undefined;
    if (present.get(name) === this) present.delete(name);
    if (!element || isSkipping()) return;

    const rect = this.#lastSeen ?? element.getBoundingClientRect();
    const departure = { sharedMove: this, rect, trip: this.#trip };
    this.#lastSeen = undefined;
    departures.set(name, [...(departures.get(name) ?? []), departure]);
    onAfterPaint(() => {
      this.#forgetDeparture(name);
      if (!element.isConnected) this.#stop();
    }, windowOf(element));
  }

  *#setOff(name: string): Job {
    const candidates = departures.get(name) ?? [];
    const origin = candidates.findLast(({ rect }) => rect.width || rect.height);
    const setsOff = origin && this.#name === name && !this.#isHydrating;
    if (setsOff) departures.delete(name);
    yield;
    this.#isHydrating = false;
    if (!setsOff) return;
    this.#stop();
    const former = origin.sharedMove;
    if (former.#name === undefined) {
      former.#veil = former.element?.animate({ opacity: [0, 0] }, { fill: 'both' });
    }
    // In a batch of its own, so that the transitions around it are in their start states.
    enqueue(this.#travel(origin));
  }

  *#travel(origin: Origin): Job {
    const { element } = this;
    const { props, reducedMotion } = this.settings;
    if (!element || isMotionReduced(reducedMotion, windowOf(element))) return;
    this.#trip = yield* travel(element, origin, props);
  }

  #stop(): void {
    unwatch(this.#trip);
    this.#trip?.stop();
    this.#trip = undefined;
  }

  #forgetDeparture(name: string): void {
    const others = departures.get(name)?.filter(({ sharedMove }) => sharedMove !== this);
    if (others?.length) departures.set(name, others);
    else departures.delete(name);
  }
}
