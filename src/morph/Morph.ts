import { animateLike, cancelling, hasEnd, hold, playOnce } from '../animation/animate';
import { startAnimation } from '../animation/animate';
import { checkDisplay } from '../animation/checks';
import { overshoots, pathLeft } from '../animation/retarget';
import { timingOf } from '../animation/timing';
import { enqueue, oncePerStep } from '../core/batch';
import { inEachFrame } from '../core/frameLoop';
import type { TimingProps } from '../core/props';
import { isMotionReduced, isSkipping } from '../core/settings';
import { READ, REVIEW, WRITE, type Job } from '../core/steps';
import type { Timing } from '../core/types';
import type { LayoutAnimations, Move } from '../layout/move/move';
import { ancestorsFrom, clips, contains, isPage } from '../layout/scrollport/scroller';
import { undoAll, type Undo } from '../utils/basics';
import { CLEAR, hasOwn, isLaidOut, listen, parentOf, windowOf } from '../utils/dom';
import type { ReducedMotion } from '../utils/hooks';
import { addDeparture, departures, dropDepartures, expectDeparture, lookOf } from './departures';
import { present, reconnect, takeDeparture } from './departures';
import type { Departure, LastSeen } from './departures';
import { planLift } from './lift';
import { travel } from './travel';

const NAME = 'SharedElement';

/** The new elements of the morphs that the step is starting, and the old ones. */
const startingIn = /* @__PURE__ */ oncePerStep((_page: Document) => new Set<Element>());

const hasContent = (element: Element): boolean =>
  !!element.firstChild || element.matches('img,video,canvas');

const opacityOf = (element: Element): number => Number(getComputedStyle(element).opacity);

/** One `SharedElement`: it leaves word of where it was, and travels from where its namesake was. */
export class Morph {
  element: HTMLElement | null = null;
  settings!: { props: TimingProps; reducedMotion: ReducedMotion };
  #name?: string;
  #playing: LayoutAnimations = {};
  /** What its way has put on the page besides. */
  #undos: (Undo | undefined)[] = [];
  /** That of the old content, which lies over it. */
  #fadeOut?: Animation;
  /** Hides it while it is leaving and its successor is on screen. */
  #hiding?: Animation;
  /** It has mounted, and its batch has yet to look for a namesake. */
  #isArriving = false;
  /** Server HTML is on screen already, and hydration must not move it. */
  #isHydrating: boolean;

  constructor(isHydrating: boolean) {
    this.#isHydrating = isHydrating;
  }

  ref = (element: Element | null): void => void (this.element = element as HTMLElement | null);

  /** Call while rendering. Whether it is about to replace another. */
  expect(name: string | undefined): boolean {
    const former = name !== this.#name && !isSkipping() && present.get(name as string)?.element;
    if (former) expectDeparture(former);
    return !!former;
  }

  arrive(name: string): void {
    this.#name = name;
    present.set(name, this);
    this.#hiding?.cancel();
    // StrictMode removes it and puts it back.
    dropDepartures(name, ({ owner }) => owner === this);
    this.#isArriving = !isSkipping();
    if (this.#isArriving) enqueue(this.#start(name));
  }

  depart(name: string): void {
    // Replaced before it set off, it was never seen: the next one starts from where it would have.
    const wasUnseen = this.#isArriving && departures.has(name);
    if (this.element && !isSkipping() && !wasUnseen) addDeparture(name, this, this.element);
    if (present.get(name) === this) present.delete(name);
    this.#name = undefined;
  }

  #land = (): void => undoAll(this.#undos.splice(0))();

  *#start(name: string): Job {
    const { element } = this;
    const origin =
      element && this.#name === name && !this.#isHydrating && takeDeparture(name, element);
    this.#isArriving = false;
    // A browser drops a finished animation of the app's once a later one covers its properties.
    for (const each of origin ? origin.element.getAnimations() : []) each.persist();

    yield WRITE;
    this.#isHydrating = false;
    if (!origin) return;
    const [former, old] = [origin.owner as Morph, origin.element];
    const starting = startingIn(element.ownerDocument).add(element).add(old);
    // Turned back half way, the old content is half seen.
    const share = former.#fadeOut?.effect?.getComputedTiming().progress ?? 1;
    const playing = { ...former.#playing };
    const { lastMove, lastResize } = this.#playing;
    cancelling([lastMove?.clock ?? [], lastResize?.animations ?? []].flat())();
    this.#land();
    former.#land();
    if (former.#name === undefined && old.isConnected) former.#hiding = hold(old, { opacity: 0 });
    this.#playing = playing;
    if (!isMotionReduced(this.settings.reducedMotion))
      yield* this.#travel(element, origin, starting, share);
  }

  *#travel(element: HTMLElement, origin: Departure, starting: Set<Element>, share: number): Job {
    const { element: old, ancestors } = origin;
    const seen = origin.seen as LastSeen;
    const [undos, playing, isLeaving] = [this.#undos, this.#playing, old.isConnected];

    // By now the transitions around it are in their start states.
    yield REVIEW;
    const timing = timingOf(element, NAME, this.settings.props);
    const fades = ownFadesOf(element);

    yield WRITE;
    for (const fade of fades) fade.finish();

    yield READ;
    // An ancestor that travels takes it along, and nothing further out reaches into the top layer.
    const boxes = ancestorsFrom(element);
    const common = ancestors.find((each) => each.isConnected) ?? element.ownerDocument.body;
    const end = boxes.findIndex((each) => isOnTop(each) || starting.has(parentOf(each)!));
    const around = boxes.slice(1, end + 1 || undefined);
    const fresh = around.filter((each) => !each.contains(common));
    const clipper = around.find((each) => each.contains(common) && clips(each));
    const level = levelToShow(element, fresh, seen.box, clipper, timing);
    const lift = level && planLift(element, level === 'top layer');
    const look = lookOf(element);
    const isInTopLayer = level === 'top layer' || boxes.some(isOnTop);
    const zIndex = boxes.map((each) => getComputedStyle(each).zIndex).findLast(Number) ?? 'auto';

    yield WRITE;
    const lifted = lift && lift();
    undos.push(lifted?.putBack);
    let move: Move | undefined;
    const aim = (): Undo | undefined => {
      const [dx = 0, dy = 0] = pathLeft(move);
      const place = lifted?.spacer.getBoundingClientRect();
      return place && lifted?.aim({ x: place.x + dx, y: place.y + dy }, clipper);
    };
    yield* readThenWrite(aim);

    const started = yield* travel(element, seen, playing, () => ({ ...timing }));
    if (started.move) move = playing.lastMove;
    const changed = Object.keys(look).filter((key) => seen.look[key] !== look[key]);
    const ends = [seen.look, look].map((end) =>
      Object.fromEntries(changed.map((key) => [key, end[key]])),
    );
    const own = [
      started.move ?? [],
      started.resize?.[0] ?? [],
      changed[0] ? playOnce(element, ends, timing) : [],
    ].flat();
    // Inside old content that fades out, it fades along, and is cut by the same corners.
    const isCarried = ancestors.some((each) => starting.has(each));
    if (!isLeaving && !isCarried && hasContent(old)) undos.push(reconnect(origin, zIndex));

    yield REVIEW;
    if (process.env.NODE_ENV !== 'production' && move) checkDisplay(element, NAME, ['translate']);
    const showsOld =
      (isCarried || hasContent(old)) && isLaidOut(old) && canLift(old) && !isOnTop(old);
    const liftOld = showsOld && planLift(old, !isCarried && (isInTopLayer || isLeaving), seen.box);
    // Connecting a node starts its CSS animations again.
    const restarted = showsOld && !isLeaving ? old.getAnimations({ subtree: true }) : [];

    yield WRITE;
    cancelling(restarted)();
    const ghost = liftOld ? liftOld() : undefined;
    if (ghost) {
      const fade = (isCarried ? [1, 1] : [share, 0]).map((opacity) => ({ opacity }));
      this.#fadeOut = startAnimation(old, fade, timing);
      const animations = [...own.map((each) => animateLike(each, old)), this.#fadeOut];
      // Through a clear background, the two would be printed over each other.
      const fadeIn = [{ filter: `opacity(${1 - share})` }, { filter: 'none', offset: 0.4 }];
      if (!seen.isOpaque && !isCarried) animations.push(playOnce(element, fadeIn, timing));
      own.push(this.#fadeOut);
      undos.push(ghost.putBack, cancelling(animations));
      for (const [each, left, top] of seen.scrolls)
        if (left || top) each.scrollTo({ left, top, behavior: 'instant' });
    }
    const aimOld = (): Undo | undefined => ghost?.aim(element.getBoundingClientRect(), clipper);
    if (lifted || ghost) {
      const follow = (): void => {
        const isDimmed =
          lifted &&
          fresh.some((each) => opacityOf(each) < 1 && isPlaying(endingAnimationsOf(each)));
        if (!isLaidOut(element) || !(isPlaying(own) || isDimmed)) return this.#land();
        if (!old.isConnected) ghost?.spacer.remove();
        aim()?.();
        aimOld()?.();
      };
      undos.push(
        inEachFrame(windowOf(element), follow),
        listen(element.ownerDocument, 'visibilitychange', this.#land),
      );
    }
    // Twice, because one inside another is placed against that.
    for (const each of [aim, aimOld, aimOld]) yield* readThenWrite(each);
    if (playing !== this.#playing || element.ownerDocument.hidden) this.#land();
  }
}

function* readThenWrite(read: () => Undo | undefined): Job {
  yield READ;
  const write = read();
  yield WRITE;
  write?.();
}

/** With any of these, an element is the containing block of what is fixed, or clips it all the same. */
const HOLDS_FIXED = ['transform', 'translate', 'scale', 'filter', 'backdrop-filter', 'clip-path'];

const isOnTop = (element: Element): boolean => element.matches('dialog,[popover]');

const canLift = (element: Element): boolean => element.matches(':not(svg,svg *,tr,td,th)');

const isPlaying = (animations: Animation[]): boolean =>
  animations.some(({ playState }) => /running|paused/.test(playState));

const endingAnimationsOf = (element: Element): Animation[] =>
  element.getAnimations().filter(hasEnd);

/** A morph takes the place of the element's own fade, and of that of a bare wrapper around it. */
function ownFadesOf(element: HTMLElement): Animation[] {
  const parent = element.parentElement;
  const isBare =
    parent?.matches('[data-phase]:not(dialog)') &&
    parent.childNodes.length < 2 &&
    parent.offsetHeight <= element.offsetHeight &&
    getComputedStyle(parent).backgroundColor === CLEAR;
  return (isBare ? [element, parent!] : [element])
    .filter((each) => opacityOf(each) < 1)
    .flatMap(endingAnimationsOf);
}

/**
 * How far an element has to be lifted: if its new ancestors would dim it or cut it off, or if its
 * way could bring out a scrollbar.
 */
function levelToShow(
  element: Element,
  fresh: Element[],
  seen: DOMRect,
  clipper: Element | undefined,
  { easing }: Timing,
): 'fixed' | 'top layer' | undefined {
  if (!canLift(element)) return undefined;
  // A bare shape, such as the pill behind a tab's label, is better dimmed than laid over that label.
  if (fresh.some((each) => opacityOf(each) < (hasContent(element) ? 1 : 0.1))) return 'top layer';
  const cuts = (each: Element): boolean =>
    (clips(each) || hasOwn(each, 'clip-path')) && !contains(each.getBoundingClientRect(), seen);
  const cutters = fresh.slice(0, fresh.findLastIndex(cuts) + 1);
  const holdsFixed = (each: Element): boolean => HOLDS_FIXED.some((name) => hasOwn(each, name));
  if (cutters.some(holdsFixed)) return 'top layer';
  const room = clipper?.getBoundingClientRect();
  if (room && isPage(clipper!)) room.height = clipper!.scrollHeight;
  return cutters[0] || overshoots(easing) || (room && !contains(room, seen)) ? 'fixed' : undefined;
}
