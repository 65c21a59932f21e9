'use client';
import type { ReactElement, ReactNode } from 'react';
import type { Entry } from '../../groups/keyed';
import { Leaving } from '../../groups/Leaving';
import { IN_THE_CELL, SetAside, useStackedController } from '../../groups/stacked';
import type { StackedChildProps } from '../../groups/stacked';
import { whenGone } from '../../groups/useEntries';
import { planWithoutRoom } from '../../move/outOfFlow';
import { useIsHydrating, useIsomorphicLayoutEffect } from '../../shared/hooks';
import type { Props } from '../../shared/props';
import { React } from '../../shared/react';

interface SwapItemProps extends StackedChildProps {
  tag: string;
  /** React is rendering a transition, or the first child. */
  isDeferred: boolean;
  isCrossfade: boolean;
  freeze: boolean;
}

/** The next child, in a transition, while it waits. */
const UNSEEN = { ...IN_THE_CELL, opacity: 0, contain: 'strict', pointerEvents: 'none' };

type SwapItemsProps = Omit<SwapItemProps, 'entry' | 'isDeferred'> & { entries: Entry[] };

export function SwapItems({ entries, ...shared }: SwapItemsProps): ReactElement {
  const key = entries.find((entry) => entry.isPresent)?.key;
  // A deferred value lags behind in an urgent render, and in no other. Not the key itself, which may
  // come back to the value that lags.
  const change = React.useMemo(() => ({ key }), [key]);
  const isDeferred = React.useDeferredValue(change) === change;
  return (
    <>
      {entries.map((entry) => (
        <SwapItem key={entry.key} entry={entry} isDeferred={isDeferred} {...shared} />
      ))}
    </>
  );
}

/** The element around one child of a `Swap`, which enters and leaves on its behalf. */
function SwapItem(item: SwapItemProps): ReactNode {
  const { entry, tag, player, props, mustWait, isCrossfade, freeze, onGone } = item;
  const { isPresent } = entry;
  // One that comes back while it is leaving has nobody to wait for.
  const isOnPage = React.useRef(false);
  // In a transition it mounts at once, so that if it suspends React keeps the last child on screen.
  const [mountsAtOnce] = React.useState(item.isDeferred);
  const show = isPresent && (!mustWait || mountsAtOnce || isOnPage.current);
  const waits = mustWait && mountsAtOnce;
  const isHydrating = useIsHydrating();
  const { controller, mounted, attributes, wrap } = useStackedController({
    name: 'Swap',
    player,
    props,
    show,
    appear: props.appear,
    isHydrating,
    waits,
    onCommit: whenGone(entry, onGone),
  });
  useIsomorphicLayoutEffect(() => void (isOnPage.current = mounted));
  if (!mounted) return null;

  // With no note of where focus came from, it goes to the container, just before the next child.
  const { onFocusCapture, ...rest } = attributes as Props;
  const isWaiting = waits && rest['data-phase'] === 'beforeEnter';
  const style = isWaiting ? UNSEEN : IN_THE_CELL;
  const own = { ...rest, className: 'ap-swap-item', style, ref: controller.ref };
  return wrap(
    <SetAside
      when={isCrossfade && !isPresent}
      plan={() => controller.element && planWithoutRoom(controller.element)}
    >
      {React.createElement(
        tag,
        own,
        <Leaving {...{ entry, freeze, isHydrating, onGone }} controller={controller} />,
      )}
    </SetAside>,
  );
}
