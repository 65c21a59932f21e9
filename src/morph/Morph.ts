import { animateLike, cancelling, checkDisplay, hasEnd, hold, overshoots } from '../animation';
import { pathLeft, persistAnimations, playOnce, startAnimation, timingOf } from '../animation';
import { enqueue, inEachFrame, isMotionReduced, isSkipping, MEASURE, oncePerStep } from '../core';
import { READ, REVIEW, WRITE } from '../core';
import type { Job, Timing, TimingProps } from '../core';
import { ancestorsFrom, clips, contains, isPage, morphing } from '../layout';
import type { LayoutAnimations, Move } from '../layout';
import { CLEAR, computedValues, hasOwn, isLaidOut, listen, native, parentOf } from '../utils';
import { undoAll, windowOf } from '../utils';
import type { ReducedMotion, Undo } from '../utils';
import { addDeparture, departures, dropDepartures, expectDeparture, present } from './departures';
import { takeDeparture, textLookOf } from './departures';
import type { Departure, LastSeen } from './departures';
import { lift } from './lift';
import { isHeavy, travel } from './travel';

const NAME = 'SharedElement';

/** The new elements of the morphs that the step is starting, and the old ones. */
const startingIn = /* @__PURE__ */ oncePerStep((_page: Document) => new Set<Element>());

const hasContent = (element: Element): boolean =>
  !!element.firstChild || native(element).matches('img,video,canvas');

const opacityOf = (element: Element): number => Number(getComputedStyle(element).opacity);

/** One `SharedElement`: it leaves word of where it was, and travels from where its namesake was. */
export class Morph {
  element: HTMLElement | null = null;
  settings!: { props: TimingProps; motionSetting: ReducedMotion };
  #name?: string;
  #playing: LayoutAnimations = {};
  /** Clean-ups for this morph's temporary nodes and styles. */
  #undos: (Undo | undefined)[] = [];
  /** That of the old content, which lies over it. */
  #fadeOut?: Animation;
  /** Hides it while it is leaving and its successor is on screen. */
  #hiding?: Animation;
  /** It has mounted, and its batch has yet to look for a namesake. */
  #isArriving = false;

  /** @param isHydrating Server HTML is on screen already, and hydration must not move it. */
  constructor(private isHydrating: boolean) {}

  ref = (element: Element | null): void => void (this.element = element as HTMLElement | null);

  /** Call while rendering, since it may be about to replace another. */
  expect(name: string | undefined): void {
    const former = name !== this.#name && !isSkipping() && present.get(name as string)?.element;
    if (former) expectDeparture(former);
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
      element && this.#name === name && !this.isHydrating && takeDeparture(name, element);
    this.#isArriving = false;
    if (origin) persistAnimations(origin.element);

    yield WRITE;
    this.isHydrating = false;
    if (!origin) return;
    const [former, old] = [origin.owner as Morph, origin.element];
    const starting = startingIn(element.ownerDocument).add(element).add(old);
    // In a morph that is turned back half way, the old content is half seen.
    const share = former.#fadeOut?.effect?.getComputedTiming().progress ?? 1;
    const playing = { ...former.#playing };
    const { lastMove, lastResize } = this.#playing;
    cancelling([lastMove?.clock ?? [], lastResize?.animations ?? []].flat())();
    this.#land();
    this.#playing = playing;
    // An element that has only changed its name is still shown, and may be on its own way.
    const isGone = former.#name === undefined;
    if (isGone) former.#land();
    if (isGone && old.isConnected) (former.#hiding = hold(old, { opacity: 0 })).persist();
    if (!isMotionReduced(this.settings.motionSetting))
      yield* this.#travel(element, origin, starting, isGone ? share : 0);
  }

  /** @param share How much of the old content is seen at first, if it is still on the page for an exit. */
  *#travel(element: HTMLElement, origin: Departure, starting: Set<Element>, share: number): Job {
    const { element: old, ancestors } = origin;
    const seen = origin.seen as LastSeen;
    const [undos, playing] = [this.#undos, this.#playing];
    morphing.add(element).add(old);
    undos.push(() => [element, old].forEach((each) => morphing.delete(each)));

    // By now the transitions around it are in their start states.
    yield MEASURE;
    const timing = timingOf(element, NAME, this.settings.props);
    const fades = ownFadesOf(element);
    yield WRITE;
    for (const fade of fades) fade.finish();

    yield READ;
    // An ancestor that travels takes it along, and nothing further out reaches into the top layer.
    const boxes = ancestorsFrom(element);
    const end = boxes.findIndex((each) => isOnTop(each) || starting.has(parentOf(each)!));
    const around = boxes.slice(1, end + 1 || undefined);
    const fresh = around.filter((each) => !ancestors.includes(each));
    const clipper = around.find((each) => ancestors.includes(each) && clips(each));
    const level = levelToShow(element, fresh, seen.box, clipper, timing);
    const look = textLookOf(element);

    const lifted = level && (yield* lift(element, level === 'top layer'));
    undos.push(lifted?.putBack);
    let move: Move | undefined;
    const aim = (): Undo | undefined => {
      const [dx = 0, dy = 0] = pathLeft(move);
      const place = lifted?.place();
      return place && lifted?.aim({ x: place.x + dx, y: place.y + dy }, clipper);
    };
    // By then a list around it is in its first frame.
    yield REVIEW;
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

    yield REVIEW;
    if (process.env.NODE_ENV !== 'production' && move) checkDisplay(element, NAME, ['translate']);
    // Inside old content that fades out, it fades along, and is cut by the same corners.
    const isCarried = ancestors.some((each) => starting.has(each));
    // A stretched box could not lend the old content its size.
    const showsOld =
      !isHeavy(element) &&
      share &&
      (isCarried || hasContent(old)) &&
      isLaidOut(old) &&
      canLift(old) &&
      !isOnTop(old);
    const ghost = showsOld ? yield* lift(old, !isCarried, seen.box) : undefined;
    if (ghost) {
      this.#fadeOut = startAnimation(
        old,
        (isCarried ? [1, 1] : [share, 0]).map((opacity) => ({ opacity })),
        timing,
      );
      undos.push(
        ghost.putBack,
        cancelling([...own.map((each) => animateLike(each, old)), this.#fadeOut]),
      );
      own.push(this.#fadeOut);
    }
    const aimOld = (): Undo | undefined => ghost?.aim(element.getBoundingClientRect(), clipper);
    const follow = (): void => {
      const isDimmed = (each: Element): boolean =>
        opacityOf(each) < 1 && isPlaying(endingAnimationsOf(each));
      if (!isLaidOut(element) || !(isPlaying(own) || fresh.some(isDimmed))) return this.#land();
      aim()?.();
      aimOld()?.();
    };
    if (lifted || ghost) {
      undos.push(
        inEachFrame(windowOf(element), follow),
        listen(element.ownerDocument, 'visibilitychange', this.#land),
      );
      // Twice, because old content inside other old content is placed against that.
      for (const each of [aim, aimOld, aimOld]) yield* readThenWrite(each);
    }
    if (!(lifted || ghost) || playing !== this.#playing || element.ownerDocument.hidden)
      this.#land();
  }
}

function* readThenWrite(read: () => Undo | undefined): Job {
  yield READ;
  const write = read();
  yield WRITE;
  write?.();
}

/** With any of these, an element is the containing block of what is fixed, or clips it all the same. */
const HOLDS_FIXED = ['transform', 'translate', 'scale', 'filter', 'backdropFilter', 'clipPath'];

const isOnTop = (element: Element): boolean => native(element).matches('dialog,[popover]');

const canLift = (element: Element): boolean => native(element).matches(':not(svg,svg *,tr,td,th)');

const isPlaying = (animations: Animation[]): boolean =>
  animations.some(({ playState }) => /running|paused/.test(playState));

const endingAnimationsOf = (element: Element): Animation[] =>
  element.getAnimations().filter(hasEnd);

/** A morph takes the place of the element's own fade, and of that of a bare wrapper around it. */
function ownFadesOf(element: HTMLElement): Animation[] {
  const parent = element.parentElement;
  const isBare =
    native(parent)?.matches('[data-phase]:not(dialog)') &&
    parent!.childNodes.length < 2 &&
    parent!.offsetHeight <= element.offsetHeight &&
    getComputedStyle(parent!).backgroundColor === CLEAR;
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
  const cutters = fresh.slice(0, fresh.map(cuts).lastIndexOf(true) + 1);
  // Safari 17 has no `backdropFilter`.
  const holdsFixed = (each: Element): boolean =>
    Object.values(computedValues(each, HOLDS_FIXED)).some((value) => value && value !== 'none');
  if (cutters.some(holdsFixed)) return 'top layer';
  const room = clipper?.getBoundingClientRect();
  if (room && isPage(clipper!)) room.height = clipper!.scrollHeight;
  return cutters[0] || overshoots(easing) || (room && !contains(room, seen)) ? 'fixed' : undefined;
}
