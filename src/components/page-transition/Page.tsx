'use client';
import { Component, useInsertionEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useIsomorphicLayoutEffect } from '../../paint/useIsomorphicLayoutEffect';
import { isSkipping } from '../../playback/skip';
import { withKeeper } from '../../shared/freeze';
import type { Undo } from '../../shared/undo';
import { EnclosingContext } from '../../presence/context';
import { keepLastSeen } from '../../presence/lastSeen';
import { useController } from '../../presence/useController';
import { getActivity, Leaving } from '../../groups/leaving/Leaving';
import { IN_THE_CELL, type StackedChildProps } from '../../groups/stacked';
import { planPin } from './pinPage';

export const NAME = 'PageTransition';

// Grid items keep their children's margins inside them, in the flow and out of it alike.
const FRAME = { ...IN_THE_CELL, display: 'grid' };
const WAITING = { ...FRAME, opacity: 0, pointerEvents: 'none' } as const;

/** One page: a frame, which enters and leaves, around a box that holds the content. */
export function Page({
  entry,
  player,
  props,
  mustWait,
  onGone,
}: StackedChildProps): ReactElement | null {
  const { key, child, isPresent } = entry;
  const behaviour = { name: NAME, player, waits: mustWait };
  const { mounted, attributes, enclosing } = useController(isPresent, props, behaviour);
  const { controller } = enclosing;
  useIsomorphicLayoutEffect(() => {
    if (!mounted && !isPresent) onGone(key);
  });

  // While React changes the DOM, so that every layout effect finds the document at its new size.
  const pin = useRef<() => Undo>(undefined);
  useInsertionEffect(() => (isPresent ? undefined : pin.current?.()), [isPresent]);
  const measure = (): void => {
    const { element, state } = controller;
    pin.current = element && !isSkipping() ? planPin(element, state === 'entering') : undefined;
  };
  if (!mounted) return null;

  // An outlet that stayed live would show the new page, so without `Activity` only its DOM is kept.
  const content = getActivity() ? (
    <div style={IN_THE_CELL}>
      <Leaving {...{ entry, controller, onGone }} freeze mustFreeze isHydrating={false} />
    </div>
  ) : (
    withKeeper(
      <div style={IN_THE_CELL}>{isPresent && child}</div>,
      !isPresent && (() => keepLastSeen(controller.element)),
    )
  );
  // With no note of where focus came from, it goes to the container, just before the new page.
  const { onFocusCapture, ...rest } = attributes;
  const style = mustWait && rest['data-phase'] === 'beforeEnter' ? WAITING : FRAME;
  return (
    <EnclosingContext.Provider value={enclosing}>
      <BeforeRemoval isPresent={isPresent} call={measure}>
        <div {...rest} className="ap-page" style={style} ref={controller.ref}>
          {content}
        </div>
      </BeforeRemoval>
    </EnclosingContext.Provider>
  );
}

interface BeforeRemovalProps {
  isPresent: boolean;
  call: () => void;
  children: ReactNode;
}

/** A class, because no hook runs before React changes the DOM. */
class BeforeRemoval extends Component<BeforeRemovalProps> {
  override getSnapshotBeforeUpdate(previous: BeforeRemovalProps): null {
    if (previous.isPresent && !this.props.isPresent) this.props.call();
    return null;
  }

  // React asks for both.
  override componentDidUpdate(): void {}

  override render(): ReactNode {
    return this.props.children;
  }
}
