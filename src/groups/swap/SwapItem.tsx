'use client';
import { createElement, useRef, type ReactElement } from 'react';
import { useIsomorphicLayoutEffect } from '../../paint/useIsomorphicLayoutEffect';
import type { Player } from '../../playback/playback';
import { EnclosingContext } from '../../transitions/context';
import type { LifecycleProps } from '../../transitions/types';
import { useController } from '../../transitions/useController';
import type { Entry } from '../keyed';
import { Leaving } from '../leaving/Leaving';
import { SetAside } from './SetAside';

interface SwapItemProps {
  entry: Entry;
  tag: string;
  player: Player;
  props: LifecycleProps;
  /** Another child has to leave first. */
  mustWait: boolean;
  isCrossfade: boolean;
  freeze: boolean;
  onGone: (key: string) => void;
}

// All children share one grid cell, so a leaving one needs no positioning to stay where it is.
const IN_THE_CELL = { gridArea: '1/1', minWidth: 0, minHeight: 0 };

/** The element around one child of a `Swap`, which enters and leaves on its behalf. */
export function SwapItem(item: SwapItemProps): ReactElement | null {
  const { entry, tag, player, props, mustWait, isCrossfade, freeze, onGone } = item;
  const { key, isPresent } = entry;
  // One that comes back while it is leaving has nobody to wait for.
  const isOnPage = useRef(false);
  const show = isPresent && (!mustWait || isOnPage.current);
  const { mounted, attributes, enclosing, isHydrating } = useController(show, props, {
    name: 'Swap',
    player,
  });
  useIsomorphicLayoutEffect(() => {
    isOnPage.current = mounted;
    if (!mounted && !isPresent) onGone(key);
  });
  if (!mounted) return null;

  // With no note of where focus came from, it goes to the container, just before the next child.
  const { onFocusCapture, ...rest } = attributes;
  const { controller } = enclosing;
  const own = { ...rest, className: 'ap-swap-item', style: IN_THE_CELL, ref: controller.ref };
  return (
    <EnclosingContext.Provider value={enclosing}>
      <SetAside when={isCrossfade && !isPresent} target={controller}>
        {createElement(
          tag,
          own,
          <Leaving
            {...{ entry, freeze, isHydrating, onGone }}
            needsToRender={controller.isObserved}
          />,
        )}
      </SetAside>
    </EnclosingContext.Provider>
  );
}
