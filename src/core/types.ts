import type { AsProp, CSSProperties, Falsy, FocusOrigins, Props, React } from '../utils';
import type { ReducedMotion, Undo } from '../utils';
import type { Job } from './batch';
import type { InViewOptions, SharedTransitionProps } from './props';
import type { PhaseEvent, State } from './table';

// The engine's contracts. They refer to one another, and so share a file.

/** Takes one element through the phase table. It lives outside React state. */
export interface Controller {
  state: State;
  /** The options of the latest commit. */
  options: Options;
  element: HTMLElement | null;
  /** Those of its plugins, which are called in this order. */
  hooks: Hooks[];
  /** The playback outlasts its state, because a reversal starts from where it has got to. */
  playback?: Playback;
  /** The transition that this one follows, and those that follow this one. */
  parent?: Controller;
  nested?: Set<Controller>;
  /** The callers of `usePhase`. */
  listeners?: Set<() => void>;
  /** The instance of its `Boundary`, from which the nodes of its content can be found. */
  boundary?: React.Component;
  /** Given while DOM that React has removed from this transition stays on the page. */
  retention?: Retention;
  /** The effects are mounted, or retained. They are not while Suspense or Activity hides them. */
  isLive?: boolean;
  /** React has unmounted the component, and the controller plays on in retained DOM. */
  isRetained?: boolean;
  /** The browser has closed the dialog or the popover while `show` is still true. */
  isDismissed?: boolean;
  /** The content is in a portal, which a parent that stays mounted does not hide. */
  isDetached?: boolean;
  /** A group has removed this child, and sees to its retention. */
  isRemoved?: boolean;
  /** Shows a child of a group that has waited, unseen, for its turn. */
  reveal?: Undo;
  /** What this state waited for, a paint or the end of its animations, has come. */
  isDone?: boolean;
  /** Cancels that wait, or the wait of a plugin that holds the state. */
  stopWaiting?: Undo;

  ref(element: Element | null): void;
  /** Call after every commit. Only a change of `show` starts anything; a repeated effect does not. */
  commit(options: Options): void;
  /** Call when the effects are cleaned up. What is under way then ends, with nothing played. */
  disconnect(): void;
  /** The state once `show` is committed. It changes nothing, so a render may ask. */
  stateFor(show: boolean): State;
  isSeen(): boolean | undefined;
  send(event: PhaseEvent): void;
  /** Goes on to the next state, if this one is done and no plugin holds it. */
  advance(): void;
  /** Tells the user's callbacks of a state, once. */
  report(state: State): void;
  /** Asks the player for this state's animations, in the next batch. */
  replan(): void;
}

/** What one render of a component asks of its controller and its plugins. */
export interface GivenOptions {
  /** The component's name, for its class and for warnings. */
  name: string;
  /** The user's props, for their timing and callbacks. */
  props: SharedTransitionProps & AsProp;
  /** Starts the animations. A transition with no element needs none. */
  player?: Player;
  /** Left out, it is that of the enclosing transition, or else true. */
  show?: boolean | undefined;
  appear?: boolean | undefined;
  keepMounted?: boolean | undefined;
  keepSpace?: boolean | undefined;
  /** From `useIsHydrating`, which a group calls once for all its children. */
  isHydrating: boolean;
  /** Called at once with each new state. */
  onState?(state: State): void;
  /** Runs as a layout effect of every commit. It may return its clean-up. */
  onCommit?(controller: Controller, isMounted: boolean): Undo | void;

  /** The hidden content stays as it is, to be read or searched, so nothing inside follows it. */
  isolates?: boolean;
  /** Wraps the players of the transitions that follow this one. */
  steer?(player: Player): Player;
  /** The parent's `steer` does not apply. */
  playsItsOwn?: boolean;
  /** The element is mounted, and its entrance waits until another child of the group has left. */
  waits?: boolean;
  /** Where focus goes when the place that it came from is gone. */
  focusFallbacks?: ((element: Element) => FocusOrigins) | undefined;
  /** The hidden state still shows content, which stays interactive. */
  staysVisible?: boolean;
  /** Replaces `display: none` for content that can be read or searched while it is hidden. */
  hiddenStyle?: CSSProperties;
}

/** The same, with what `useController` fills in. */
export interface Options extends GivenOptions {
  show: boolean;
  /** The enclosing transition, and the same again if this one follows it. */
  outer: Controller | undefined;
  parent: Controller | undefined;
  starter: Starter | undefined;
  motionSetting: ReducedMotion;
  /** Has React render the component again. */
  rerender(): void;
}

/** What a plugin can hear of, and the two ways in which it steps in. */
export interface Hooks {
  /** While rendering: adds to the element's props. The render may be abandoned. */
  render?(attributes: Props, options: Options, state: State): void;
  /** Just before React changes the DOM, in a commit that brings these options. */
  snapshot?(next: Options): void;
  /** The ref has been given an element, or has lost it. */
  attach?(): void;
  /** After each commit, before `show` is acted on. `previous` is left out if the effects have just mounted. */
  commit?(previous: Options | undefined): void;
  /** The phase has changed, and nothing has been played or painted yet. */
  change?(before: State, event: PhaseEvent): void;
  /** The effects are being cleaned up. */
  disconnect?(): void;
  /** May wrap the player, each time that something is to be played. */
  play?(player: Player): Player | Falsy;
  /** Keeps a phase that is done from ending. The plugin calls `advance` when it lets go. */
  holds?(): unknown;
}

/** A feature. It is called once for each controller, and keeps its state in its closure. */
export type Plugin = (controller: Controller) => Hooks;

/** Decides when an entrance that is ready starts. Returns a function that withdraws the entrance. */
export interface Starter {
  (element: Element, held: Animation[], start: () => void): Undo;
  /** The style that makes the next server-rendered entrance wait for its turn. */
  takeTurn?(): Props;
  /** Wraps a player, so that exits take turns too. */
  steer(player: Player): Player;
  /** The `inView` of the transitions that have neither that nor a `show` of their own. */
  inView?: SharedTransitionProps['inView'];
  /** Waits for their view, and calls back when the first of them is in it. */
  whenInView?(element: Element, view: InViewOptions, enter: () => void): Undo;
}

/** DOM that stays for an exit after React has unmounted it. `plugins/retain.ts` makes one. */
export interface Retention {
  /** The controllers in that DOM, which play on. */
  controllers: Controller[];
  /** The kit's own clean-ups in that DOM, which wait until it is released. */
  cleanUps: Undo[];
  /** Call in a layout effect of the commit that has unmounted the content. */
  commit(): void;
  /** Removes the DOM: the exit is over, or the content has come back. */
  release(): void;
}

export interface Timing {
  duration: number;
  easing: string;
  delay: number;
  /** The easing as it was given, which may be a spring. */
  source?: unknown;
}

/** A stretch of presence, which is 0 when an element is hidden and 1 when it is shown. */
export interface Segment {
  from: number;
  to: number;
  timing: Timing;
}

/** The animations that are taking an element through a phase. */
export interface Playback {
  animations: Animation[];
  segment?: Segment;
  /** The hidden style, for a playback that has one. */
  keyframes?: Keyframe[];
  /** Ask the player again at the end: where the element is heading may have changed. */
  recheck?: boolean;
  /** Takes away all that the playback put on the page. */
  stop(): void;
}

/** What a player is asked to do. */
export interface PlayOptions extends Options {
  element: HTMLElement;
  state: State;
  /** The element waits to be scrolled into view, and has to be in its place for that to be noticed. */
  waitsForView?: boolean;
  /** What is playing now. The controller stops it once the player has returned another. */
  previous?: Playback;
  /** Asks the player again in the next batch. */
  replan(): void;
}

/** Starts the animations for a state. Returns nothing when there is nothing to wait for. */
export type Player = (options: PlayOptions) => Job<Playback | undefined>;
