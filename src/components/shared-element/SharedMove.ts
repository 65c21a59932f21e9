import { hasArea, snapshotOf, zoomOf, type BoxSnapshot } from '../../move/geometry';
import { travel, type LayoutAnimations } from '../../move/travel';
import { onAfterPaint } from '../../paint/afterPaint';
import { enqueue, REVIEW, WRITE, type Job } from '../../paint/batch';
import { hold, persistAnimations } from '../../playback/animate';
import { checkDisplay } from '../../playback/checks';
import { detachEffects, isUnderWay } from '../../playback/retarget';
import { isMotionReduced, isSkipping, type ReducedMotion } from '../../playback/settings';
import { themeOf } from '../../playback/theme';
import { readTiming, type TimingProps } from '../../playback/timing';
import { windowOf } from '../../shared/dom';
import { lookOf, Morph, type MorphEnd } from './Morph';
import { takePicture } from './picture';
import { ancestorsOf, clips, wouldHide } from './surroundings';

const NAME = 'SharedElement';

/** How an element was last seen. */
interface LastSeen extends BoxSnapshot {
  ancestors: Element[];
  hasContent: boolean;
  /** Taken if a successor is expected, or there is time to spare. */
  picture?: MorphEnd;
}

interface Departure extends LastSeen {
  playing: LayoutAnimations;
  sharedMove: SharedMove;
  element: Element;
}

/** The old and the new elements of the journeys that have started since the last paint. */
const morphing = new Set<Element>();

const hasContent = (element: Element): boolean =>
  element.hasChildNodes() || element.matches('img,video,canvas');

/**
 * A dialog of another library renders its content a commit late, when the card is gone. So pictures
 * are also taken in case, of this many elements between two paints.
 */
const SPARE_ELEMENTS = 150;
let spent = 0;

function canSparePicture(element: Element): boolean {
  if (!spent) onAfterPaint(() => (spent = 0), windowOf(element));
  spent += element.querySelectorAll('*').length + 1;
  return spent <= SPARE_ELEMENTS;
}

const present = new Map<string, SharedMove>();
/** Those that were removed since the last paint. */
const departures = new Map<string, Departure[]>();

/** One `SharedElement`: it leaves word of where it was, and picks up that of its namesake. */
export class SharedMove {
  element: HTMLElement | null = null;
  settings!: { props: TimingProps; reducedMotion: ReducedMotion };

  #name?: string;
  #playing: LayoutAnimations = {};
  #morph?: Morph;
  /** A successor has been rendered. */
  #isExpected = false;
  /** Where it was before the commit that is about to replace it. */
  #lastSeen?: LastSeen;
  /** Hides it while it is leaving and its successor is on screen. */
  #hiding?: Animation;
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
    holder.#isExpected = true;
    holder.#lastSeen = holder.#look(holder.element);
    // A render that takes several frames, or is abandoned, must not leave a stale place behind.
    windowOf(holder.element).requestAnimationFrame(() => (holder.#lastSeen = undefined));
  }

  arrive(name: string): void {
    this.#name = name;
    present.set(name, this);
    this.#hiding?.cancel();
    // StrictMode removes it and puts it back.
    this.#forgetDeparture(name);
    this.#isArriving = !isSkipping();
    if (this.#isArriving) enqueue(this.#start(name));
  }

  depart(name: string): void {
    const { element } = this;
    this.#name = undefined;
    if (present.get(name) === this) present.delete(name);
    // Replaced before it set off, it was never seen: the next one starts from where it would have.
    const wasUnseen = this.#isArriving && departures.has(name);
    if (!element || isSkipping() || wasUnseen) return;

    const seen = this.#lastSeen ?? this.#look(element);
    const departure = { ...seen, sharedMove: this, playing: this.#playing, element };
    this.#lastSeen = undefined;
    this.#isExpected = false;
    departures.set(name, [...(departures.get(name) ?? []), departure]);
    onAfterPaint(() => {
      this.#forgetDeparture(name);
      if (!element.isConnected) this.#stop();
      else if (this.#name === undefined) this.#morph?.stop();
    }, windowOf(element));
  }

  *#start(name: string): Job {
    this.#isArriving = false;
    const candidates = departures.get(name) ?? [];
    // A place in another document says nothing of this one.
    const origin = candidates.findLast(
      ({ box, element }) => hasArea(box) && element.ownerDocument === this.element?.ownerDocument,
    );
    const starts = origin && this.#name === name && !this.#isHydrating;
    if (starts) departures.delete(name);
    if (starts && origin.sharedMove.element) persistAnimations(origin.sharedMove.element);
    yield WRITE;
    this.#isHydrating = false;
    if (!starts) return;
    const former = origin.sharedMove;
    this.#stop();
    former.#morph?.stop();
    if (!morphing.size) onAfterPaint(() => morphing.clear(), windowOf(origin.element));
    morphing.add(origin.element).add(this.element ?? origin.element);
    if (former.#name === undefined) {
      former.#hiding = former.element ? hold(former.element, { opacity: 0 }) : undefined;
    }
    // In a batch of its own, so that the transitions around it are in their start states.
    enqueue(this.#travel(origin));
  }

  #look(element: HTMLElement): LastSeen {
    const seen = snapshotOf(element);
    // On its way, it is the morph that is seen.
    const frame = this.#morph?.isShown ? this.#morph.frame : undefined;
    const isWanted =
      !isMotionReduced(this.settings.reducedMotion) &&
      (this.#isExpected || (!this.#isArriving && canSparePicture(element)));
    const picture = isWanted ? takePicture(frame ?? element) : undefined;
    const zoom = frame ? 1 : zoomOf(element, seen.box);
    return {
      ...seen,
      ancestors: ancestorsOf(element),
      hasContent: hasContent(element),
      picture: picture && { ...picture, zoom, look: lookOf(frame?.lastElementChild ?? element) },
    };
  }

  *#travel(origin: Departure): Job {
    const { element } = this;
    const { props, reducedMotion } = this.settings;
    if (!element || isMotionReduced(reducedMotion)) return;

    const ancestors = ancestorsOf(element);
    const fresh = ancestors.filter((each) => !origin.ancestors.includes(each));
    // A bare shape, such as the pill behind a tab's label, keeps its place in the stack if it can.
    const isLifted =
      origin.hasContent ||
      hasContent(element) ||
      fresh.some((each) => morphing.has(each)) ||
      element.matches('[data-phase=beforeEnter]') ||
      wouldHide(fresh, origin.box);
    const next = isLifted ? pictureAtRest(element) : undefined;
    const timing = readTiming(themeOf(element, NAME), props, false);
    const clipper = ancestors.find((each) => !fresh.includes(each) && clips(each));

    const playing = (this.#playing = { ...origin.playing });
    yield* travel(element, origin, playing, () => ({ ...timing }));
    if (process.env.NODE_ENV !== 'production' && playing.lastMove)
      checkDisplay(element, NAME, ['translate']);
    yield REVIEW;
    if (!next || this.#playing !== playing || !hasArea(element.getBoundingClientRect())) return;
    const sides = [origin.picture ?? [], next].flat();
    for (const { root, inner } of sides) {
      inner.forEach((copy, original) => morphing.has(original) && (copy.style.opacity = '0'));
      if (isUnderWay(playing.lastResize) && root.style.overflow === 'visible')
        root.style.overflow = 'clip';
    }
    const move = playing.lastMove !== origin.playing.lastMove ? playing.lastMove : undefined;
    // Those inside another are shown after it, and so above it.
    for (const each of fresh) if (morphing.has(each)) yield REVIEW;
    this.#morph = new Morph(element, sides, timing, move, clipper);
  }

  #stop(): void {
    const { lastMove: move, lastResize: resize } = this.#playing;
    for (const animation of [move?.clock, ...(resize?.animations ?? [])]) animation?.cancel();
    this.#morph?.stop();
    this.#playing = {};
    this.#morph = undefined;
  }

  #forgetDeparture(name: string): void {
    const others = departures.get(name)?.filter(({ sharedMove }) => sharedMove !== this);
    if (others?.length) departures.set(name, others);
    else departures.delete(name);
  }
}

/** The element as it will look once its own entrance, and those inside it, are over. */
function pictureAtRest(element: HTMLElement): MorphEnd | undefined {
  const putBack = detachEffects({ animations: element.getAnimations({ subtree: true }) });
  const picture = takePicture(element);
  const look = lookOf(element);
  putBack();
  return picture && { ...picture, zoom: 1, look };
}
