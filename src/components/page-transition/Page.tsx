'use client';
import type { ReactNode } from 'react';
import { Leaving } from '../../groups/Leaving';
import { IN_THE_CELL, SetAside, useStackedController } from '../../groups/stacked';
import type { StackedChildProps } from '../../groups/stacked';
import { whenGone } from '../../groups/useEntries';
import { isSkipping } from '../../playback/settings';
import { useIsHydrating } from '../../shared/hooks';
import type { Props } from '../../shared/props';
import { React } from '../../shared/react';
import { planPin } from './pinPage';

export const NAME = 'PageTransition';

// Grid items keep their children's margins inside them, in the flow and out of it alike.
const FRAME = { ...IN_THE_CELL, display: 'grid' };
const WAITING = { ...FRAME, opacity: 0, pointerEvents: 'none' } as const;

/** One page: a frame, which enters and leaves, around a box that holds the content. */
export function Page({ entry, player, props, mustWait, onGone }: StackedChildProps): ReactNode {
  const { isPresent } = entry;
  const isHydrating = useIsHydrating();
  const { controller, mounted, attributes, wrap } = useStackedController({
    name: NAME,
    player,
    props,
    show: isPresent,
    appear: props.appear,
    isHydrating,
    waits: mustWait,
    onCommit: whenGone(entry, onGone),
  });
  const pin = (): ReturnType<typeof planPin> | undefined => {
    const { element, state } = controller;
    return element && !isSkipping() ? planPin(element, state === 'entering') : undefined;
  };
  if (!mounted) return null;

  // With no note of where focus came from, it goes to the container, just before the new page.
  const { onFocusCapture, ...rest } = attributes as Props;
  const style = mustWait && rest['data-phase'] === 'beforeEnter' ? WAITING : FRAME;
  return wrap(
    <SetAside when={!isPresent} plan={pin}>
      <div {...rest} className="ap-page" style={style} ref={controller.ref}>
        <div style={IN_THE_CELL}>
          {/* An outlet that stayed live would show the new page. */}
          <Leaving {...{ entry, controller, isHydrating, onGone }} freeze mustFreeze />
        </div>
      </div>
    </SetAside>,
  );
}
