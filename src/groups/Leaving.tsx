'use client';
import * as React from 'react';
import { isValidElement, type ReactNode } from 'react';
import type { Controller } from '../core/Controller';
import type { GroupKeeper } from '../features/freezing';
import { makeInert } from '../features/inertExit';
import { undoAll, type Undo } from '../shared/basics';
import { isElement } from '../shared/dom';
import type { Keeper } from '../shared/freeze';
import { useIsomorphicLayoutEffect } from '../shared/hooks';
import { nodesOf } from '../shared/internals';
import { refOf, type Props } from '../shared/props';
import { withKeeper } from '../shared/withKeeper';
import type { Entry } from './keyed';

interface LeavingProps {
  entry: Entry;
  freeze: boolean;
  /** The transition that the content leaves with. */
  controller: Controller;
  /** Freeze it even if it calls `usePhase`, and so expects to render during its exit. */
  mustFreeze?: boolean;
  isHydrating: boolean;
  /** Content that can be frozen is hydrated later than what is around it. */
  onHydrated?: () => void;
  /** The content has thrown while it was leaving, and is gone. */
  onGone: (key: string) => void;
}

interface LeavingState {
  failure?: { error: unknown };
}

type Activity = React.FC<{ mode: 'visible' | 'hidden'; children: ReactNode }>;

// By a name that bundlers do not check: React has it from 19.2.
const activityName = 'Activity' as string;
export const getActivity = (): Activity | undefined =>
  (React as Props)[activityName] as Activity | undefined;

/**
 * Renders a child that a group may have to keep after the app has removed it.
 *
 * To freeze it, a hidden `Activity` cleans up its effects and refs and keeps its state, a gate that
 * never opens stops it from rendering, and `keepOnScreen` takes back the hiding. Where it stays
 * live, this is an error boundary.
 */
export class Leaving extends React.Component<LeavingProps, LeavingState> {
  override state: LeavingState = {};
  /** Its outermost nodes in portals, once it has been removed. */
  portals: Node[] = [];

  // Settled once, because a change would remount the content.
  #isServerRendered = this.props.isHydrating;
  #Activity =
    !this.#isServerRendered || (this.props.freeze && !hasRefObject(this.props.entry.child))
      ? getActivity()
      : undefined;
  #wasFrozen?: boolean;

  static getDerivedStateFromError(error: unknown): LeavingState {
    return { failure: { error } };
  }

  override componentDidCatch(): void {
    this.props.onGone(this.props.entry.key);
  }

  // A render that reaches content which has yet to hydrate makes React start again, for each child.
  override shouldComponentUpdate({ entry }: LeavingProps, state: LeavingState): boolean {
    return entry !== this.props.entry || state !== this.state;
  }

  override render(): ReactNode {
    const { entry, freeze, controller, mustFreeze, onHydrated } = this.props;
    const { failure } = this.state;
    // While the content is present, its errors are the app's to handle.
    if (failure && entry.isPresent) throw failure.error;
    if (failure) return null;

    const Activity = this.#Activity;
    const isFrozen =
      !entry.isPresent &&
      (this.#wasFrozen ?? (!!Activity && freeze && (mustFreeze || !isObserved(controller))));
    const content = Activity ? (
      <Activity mode={isFrozen ? 'hidden' : 'visible'}>
        <Gate isShut={isFrozen}>{entry.child}</Gate>
        {this.#isServerRendered && onHydrated && <OnMount call={onHydrated} />}
      </Activity>
    ) : (
      <>{entry.child}</>
    );
    return withKeeper(content, !entry.isPresent && (() => this.#keep(isFrozen)));
  }

  #keep(isFrozen: boolean): GroupKeeper {
    this.#wasFrozen = isFrozen;
    const { inPlace, inPortals } = nodesOf(this);
    const { afterReact, release } = keepOnScreen([...inPlace, ...inPortals], isFrozen);
    this.portals = inPortals;
    const isOverlay = (element: Element): boolean => {
      const portal = inPlace[0] && inPortals.find((node) => node.contains(element));
      return !!portal && !portal.contains(element.parentElement?.closest('[data-phase]') ?? null);
    };
    return {
      afterReact,
      // A menu or a dialog of the content can no longer be told to close, so it leaves along.
      leaderOf: (element) => (isOverlay(element) ? this.props.controller : undefined),
      release: () => {
        this.#wasFrozen = undefined;
        this.portals = [];
        release();
      },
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

function OnMount({ call }: { call: () => void }): null {
  useIsomorphicLayoutEffect(call, [call]);
  return null;
}

/** Its owner's effects expect such a ref to be set, so it must not be hydrated later than they run. */
function hasRefObject(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(hasRefObject);
  if (!isValidElement<Props>(node)) return false;
  const ref = refOf(node);
  return (!!ref && typeof ref === 'object') || hasRefObject(node.props.children);
}

/** Removed content can be seen and no more: it takes no input, and has no say in a form. */
function keepOnScreen(nodes: Node[], isFrozen: boolean): Keeper {
  const elements = nodes.filter(isElement);
  const release = undoAll(elements.map((element) => makeInert(element)));
  return { afterReact: undoAll(isFrozen ? nodes.map(noteLook) : []), release };
}

/** A hidden `Activity` blanks text and sets `display: none`. Returns what takes that back. */
function noteLook(node: Node): Undo {
  const { nodeValue, style } = node as HTMLElement;
  if (!style) return () => void (node.nodeValue = nodeValue);
  const { display } = style;
  const priority = style.getPropertyPriority('display');
  return () => {
    style.setProperty('display', display, priority);
    if (!(node as Element).getAttribute('style')) (node as Element).removeAttribute('style');
  };
}
