import type { Controller } from '../core/Controller';
import { keepChildren } from '../features/emptiedChildren';
import type { GroupKeeper } from '../features/freezing';
import { makeInert } from '../features/inertExit';
import { undoAll, type Undo } from '../shared/basics';
import { allIn, isElement } from '../shared/dom';
import { focus } from '../shared/focus';
import { withKeeper } from '../shared/freeze';
import { awaitedBeside, hasAutoFocus, nodesOf, type Nodes } from '../shared/internals';
import type { Props } from '../shared/props';
import { React, type ReactNode } from '../shared/react';
import type { Entry } from './keyed';

interface LeavingProps {
  entry: Entry;
  freeze: boolean;
  /** The transition that the content leaves with. */
  controller: Controller;
  /** Freeze it even if it calls `usePhase`, and so expects to render during its exit. */
  mustFreeze?: boolean;
  isHydrating: boolean;
  /** The content has thrown or suspended while it was leaving, and is gone. */
  onGone: (key: string) => void;
}

type Activity = React.FC<{ mode: 'visible' | 'hidden'; children: ReactNode }>;

// By a name that bundlers do not check: React has it from 19.2.
const activityName = 'Activity' as string;
const getActivity = (): Activity | undefined =>
  (React as Props)[activityName] as Activity | undefined;

/**
 * What becomes of removed content while it leaves.
 * - `hidden`: a hidden `Activity` cleans up its effects and refs and keeps its state, a gate that
 *   never opens stops it from rendering, and the `display: none` that React writes is taken back.
 * - `unmounted`: only its DOM stays.
 * - `live`: it goes on rendering, and is gone at once if it throws or suspends.
 */
type Treatment = 'hidden' | 'unmounted' | 'live';

/** Renders a child that a group may have to keep after the app has removed it. */
export class Leaving extends React.Component<LeavingProps> {
  /** Its outermost nodes, from just before the commit that removes it until it is gone or back. */
  nodes?: Nodes;

  // Settled once, because a change would remount the content. Server HTML gets no boundary: that
  // would hydrate later than the rest, and any context that changed first would cost it its nodes.
  #Activity = this.props.isHydrating ? undefined : getActivity();
  #catchesSuspense = !this.props.isHydrating && this.#chooseMode() === 'live';
  #mode?: Treatment;
  #rejoinRadios?: Undo;

  #chooseMode(): Treatment {
    const { freeze, mustFreeze, controller } = this.props;
    if (!mustFreeze && (!freeze || !getActivity() || isObserved(controller))) return 'live';
    return this.#Activity ? 'hidden' : 'unmounted';
  }

  #drop = (): void => {
    // React expects an error boundary to render again.
    this.forceUpdate();
    this.props.onGone(this.props.entry.key);
  };

  override render(): ReactNode {
    const { entry } = this.props;
    const Activity = this.#Activity;
    const mode = entry.isPresent ? undefined : (this.#mode ?? this.#chooseMode());
    // While the content is present, its errors are the app's to handle.
    this.componentDidCatch = mode && this.#drop;

    let content = mode !== 'unmounted' && entry.child;
    if (this.#catchesSuspense) {
      const fallback = <Suspended onShown={mode && this.#drop} />;
      content = <React.Suspense fallback={fallback}>{content}</React.Suspense>;
    }
    content = Activity ? (
      <Activity mode={mode === 'hidden' ? mode : 'visible'}>
        <Gate isShut={mode === 'hidden'}>{content}</Gate>
      </Activity>
    ) : (
      <>{content}</>
    );
    return withKeeper(content, mode && (() => this.#keep(mode)));
  }

  override getSnapshotBeforeUpdate(previous: LeavingProps): null {
    if (previous.entry.isPresent && !this.props.entry.isPresent) {
      this.nodes = nodesOf(this);
      // Before the next page's are inserted.
      this.#rejoinRadios = undoAll(this.nodes.flat().filter(isElement).map(leaveRadioGroups));
    }
    return null;
  }

  // Without the kit, content that comes back would be mounted, and its `autoFocus` would apply.
  override componentDidUpdate(previous: LeavingProps): void {
    if (previous.entry.isPresent || !this.props.entry.isPresent) return;
    const elements = nodesOf(this)[0].filter(isElement);
    focus(elements.flatMap((each) => allIn(each)).find(hasAutoFocus));
  }

  /** Removed content can be seen and no more: it takes no input, and has no say in a form. */
  #keep(mode: Treatment): GroupKeeper {
    this.#mode = mode;
    const [inPlace, inPortals] = this.nodes ?? [[], []];
    const all = [...inPlace, ...inPortals];
    const restore = undoAll(all.filter(isElement).map((element) => makeInert(element)));
    const kept =
      mode === 'unmounted' ? keepChildren(all.map((node) => node.parentNode!)) : undefined;
    const shown = mode === 'hidden' ? all : [];
    const isOverlay = (element: Element): boolean => {
      const portal = inPlace[0] && inPortals.find((node) => node.contains(element));
      return !!portal && !portal.contains(element.parentElement?.closest('[data-phase]') ?? null);
    };
    return {
      afterReact: undoAll([kept?.afterReact, ...shown.map(noteLook)]),
      // A menu or a dialog of the content can no longer be told to close, so it leaves along.
      leaderOf: (element) => (isOverlay(element) ? this.props.controller : undefined),
      release: undoAll([
        this.#rejoinRadios,
        restore,
        kept?.release,
        () => this.props.entry.isPresent || shown.forEach(hide),
        () => (this.#mode = this.nodes = this.#rejoinRadios = undefined),
      ]),
    };
  }
}

/** Whether `usePhase` is called in a transition, or in one that follows it. */
const isObserved = ({ listeners, followers = new Set() }: Controller): boolean =>
  !!listeners?.size || [...followers].some(isObserved);

const NEVER = { then() {} };

function Gate({ isShut, children }: { isShut: boolean; children: ReactNode }): ReactNode {
  if (isShut) throw NEVER;
  return children;
}

/** The fallback of live content. Without `onShown` it suspends in turn, which is for the app's boundary. */
class Suspended extends React.Component<{ onShown?: () => void }> {
  override render(): ReactNode {
    // There is no promise for a stylesheet or an image. React tries again by itself.
    const [awaited] = awaitedBeside(this);
    if (awaited && !this.props.onShown) throw awaited;
    return null;
  }

  override componentDidMount(): void {
    this.props.onShown?.();
  }
}

/** As a hidden `Activity` does. */
function hide(node: Node): void {
  node.nodeValue = '';
  (node as HTMLElement).style?.setProperty('display', 'none', 'important');
}

/** Returns what takes that back. */
function noteLook(node: Node): Undo {
  const { nodeValue, style } = node as HTMLElement;
  const own = [style?.display, style?.getPropertyPriority('display')] as const;
  return () => {
    node.nodeValue = nodeValue;
    style?.setProperty('display', ...own);
    if (isElement(node) && !node.getAttribute('style')) node.removeAttribute('style');
  };
}

/** A checked radio button would be unchecked by its successor, which has the same name. */
function leaveRadioGroups(element: Element): Undo {
  const checkedIn = (root: Node): HTMLInputElement[] =>
    (allIn(root as Element, 'input') as HTMLInputElement[]).filter(
      ({ type, checked }) => type === 'radio' && checked,
    );
  return undoAll(
    checkedIn(element).map((radio) => {
      const { name } = radio;
      radio.name = '';
      return () => {
        // One that has been chosen in the meantime stays so.
        const others = checkedIn(radio.getRootNode()).filter((each) => each.name === name);
        radio.name = name;
        for (const other of others) other.checked = true;
      };
    }),
  );
}
