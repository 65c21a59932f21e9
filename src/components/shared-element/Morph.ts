import { zoomOf } from '../../move/geometry';
import type { Move } from '../../move/move';
import { hold, startWithNextFrame } from '../../playback/animate';
import { isUnderWay, pathLeft } from '../../playback/retarget';
import type { Timing } from '../../playback/timing';
import { toPx, windowOf } from '../../shared/dom';
import type { Picture } from './picture';
import { isEntering } from './surroundings';

/** An element's picture, and what of its look glides to the other's. */
export interface MorphEnd extends Picture {
  /** Viewport pixels for each of the picture's own. */
  zoom: number;
  look: Keyframe;
}

const LAYER =
  'all:initial;position:fixed;inset:0;overflow:clip;pointer-events:none;z-index:2147483647';
const FRAME = 'all:initial;position:absolute;isolation:isolate';
/** The two opacities add up to one, so what both pictures cover is never seen through. */
const IN_THE_FRAME =
  ';position:absolute;inset:0 auto auto 0;margin:0;box-sizing:border-box;min-width:0;min-height:0' +
  ';max-width:none;max-height:none;transform:none;translate:none;rotate:none;transform-origin:0 0' +
  ';mix-blend-mode:plus-lighter';

export function lookOf(element: Element): Keyframe {
  const { borderRadius, fontSize, lineHeight } = getComputedStyle(element);
  return { borderRadius, fontSize, lineHeight };
}

/**
 * Shows a travelling element in the top layer, where no ancestor clips or dims it, as two pictures
 * that cross-fade. The element itself makes the same journey unseen: it takes the input, and says
 * in each frame where the pictures belong.
 */
export class Morph {
  /** It holds the two pictures. */
  readonly frame: HTMLElement;
  #layer: HTMLElement;
  #element: HTMLElement;
  #sides: MorphEnd[];
  #animations: Animation[];
  #move?: Move;
  /** What clips both the old element and the new, and so the way between them. */
  #clipper?: Element;
  /** The dialog or popover that the layer has been put above. */
  #above?: Element | null;
  #request = 0;

  constructor(
    element: HTMLElement,
    sides: MorphEnd[],
    timing: Timing,
    move?: Move,
    clipper?: Element,
  ) {
    const page = element.ownerDocument;
    const layer = (this.#layer = page.createElement('div'));
    const frame = (this.frame = layer.appendChild(page.createElement('div')));
    this.#element = element;
    this.#sides = sides;
    this.#move = move;
    this.#clipper = clipper;
    layer.style.cssText = LAYER;
    frame.style.cssText = FRAME;
    Object.assign(layer, { inert: true, ariaHidden: 'true', popover: 'manual' });
    layer.setAttribute('data-ap-morph', '');
    for (const { root } of sides) frame.appendChild(root).style.cssText += IN_THE_FRAME;
    page.documentElement.append(layer);
    for (const { onShow } of sides) for (const prepare of onShow) prepare();

    const play = (target: Element, keyframes: Keyframe[], own = timing): Animation =>
      startWithNextFrame(target.animate(keyframes, { ...own, fill: 'both' }));
    const looks = [sides[0]!.look, sides.at(-1)!.look];
    this.#animations = sides.flatMap(({ root }, index) => [
      play(root, sides.length < 2 ? [] : [{ opacity: 0, offset: 1 - index }]),
      play(root, looks),
    ]);
    // The same move as the element's, so that the compositor carries on when scripts are busy.
    const [x, y] = move?.path ?? [];
    if (move)
      this.#animations.push(
        play(frame, [{ translate: `${x}px ${y}px` }, { translate: '0px 0px' }], move.timing),
      );
    // Not `opacity`, which its own entrance or its style may be using.
    this.#animations.push(hold(element, { filter: 'opacity(0)' }));
    this.#follow();
  }

  get isShown(): boolean {
    return this.#layer.isConnected;
  }

  stop(): void {
    windowOf(this.#element).cancelAnimationFrame(this.#request);
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#layer.remove();
    this.frame.replaceChildren();
    this.#sides = [];
  }

  #follow = (): void => {
    const element = this.#element;
    const layer = this.#layer;
    const box = element.getBoundingClientRect();
    const isFading = /running|paused/.test(this.#animations[0]!.playState);
    const isOn = isFading || isUnderWay(this.#move) || isEntering(element, box);
    if (!isOn || !element.getClientRects().length) return this.stop();

    const zoom = zoomOf(element, box);
    const clip = this.#clipper?.getBoundingClientRect();
    const [x = 0, y = 0] = pathLeft(this.#move);
    const sized = (by: number): object => ({
      width: toPx(box.width / by),
      height: toPx(box.height / by),
    });
    Object.assign(this.frame.style, { left: toPx(box.x - x), top: toPx(box.y - y) }, sized(1));
    for (const side of this.#sides) {
      const scale = side === this.#sides.at(-1) ? zoom : side.zoom;
      Object.assign(side.root.style, { scale }, sized(scale));
    }
    if (clip) {
      layer.style.clipPath = `inset(${toPx(clip.y)} calc(100% - ${toPx(clip.right)}) calc(100% - ${toPx(clip.bottom)}) ${toPx(clip.x)})`;
    }

    const above = element.closest(':modal,:popover-open');
    if (above !== this.#above) {
      layer.togglePopover(false);
      layer.showPopover();
    }
    this.#above = above;
    for (const { onFrame } of this.#sides) for (const update of onFrame) update();
    this.#request = windowOf(element).requestAnimationFrame(this.#follow);
  };
}
