'use client';
import type { ReactElement } from 'react';
import { getActivity, Leaving } from '../../groups/leaving/Leaving';
import { SetAside } from '../../groups/SetAside';
import { IN_THE_CELL, type StackedChildProps } from '../../groups/stacked';
import { whenGone } from '../../groups/useEntries';
import { isSkipping } from '../../playback/skip';
import { EnclosingContext } from '../../presence/context';
import { keepLastSeen } from '../../presence/lastSeen';
import { useController } from '../../presence/useController';
import { withKeeper } from '../../shared/freeze';
import { useIsHydrating } from '../../shared/useIsHydrating';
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
  const { child, isPresent } = entry;
  const behaviour = { name: NAME, player, waits: mustWait, onCommit: whenGone(entry, onGone) };
  const { mounted, attributes, enclosing } = useController(
    isPresent,
    props,
    behaviour,
    useIsHydrating(),
  );
  const { controller } = enclosing;
  const pin = (): ReturnType<typeof planPin> | undefined => {
    const { element, state } = controller;
    return element && !isSkipping() ? planPin(element, state === 'entering') : undefined;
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
      <SetAside when={!isPresent} plan={pin}>
        <div {...rest} className="ap-page" style={style} ref={controller.ref}>
          {content}
        </div>
      </SetAside>
    </EnclosingContext.Provider>
  );
}
