'use client';
import { useContext, useRef, type ReactElement } from 'react';
import { useIsomorphicLayoutEffect } from '../../paint/useIsomorphicLayoutEffect';
import { play } from '../../playback/clock';
import type { Player } from '../../playback/playback';
import type { TimingProps } from '../../playback/timing';
import { afterFreeze } from '../../shared/freeze';
import { EnclosingContext, isHeld } from '../../presence/context';
import { useController } from '../../presence/useController';
import type { Entry } from '../../groups/keyed';
import { Leaving } from '../../groups/leaving/Leaving';
import type { Rows } from './Rows';

export const NAME = 'AnimatedList';

/** What the rows of a list have in common. */
export interface RowSettings {
  rows: Rows;
  player: Player;
  timing: TimingProps;
  appear: boolean;
  freeze: boolean;
  drop: (key: string) => void;
}

interface RowProps {
  entry: Entry;
  settings: RowSettings;
}

/** A transition that renders no element, and plays on the nodes that its child renders. */
export function Row({ entry, settings }: RowProps): ReactElement {
  const { key, isPresent } = entry;
  const { rows, timing, appear, freeze, drop } = settings;
  const outer = useContext(EnclosingContext);
  const isNew = useRef(rows.hasMounted);

  const player: Player = function* (move) {
    const { element, previous } = move;
    const nodes = rows.nodesOf(key);
    // It follows an enclosing transition for the sake of those inside it, but only plays with `appear`.
    const isOwn = appear || isNew.current || !isPresent;
    const isSeen = (node: Element): boolean =>
      isPresent ? rows.isInView(node) : !!rows.wereInView?.has(node);
    isNew.current = false;
    if (!previous && !(isOwn && nodes.some(isSeen))) {
      yield;
      rows.view = undefined;
      return undefined;
    }
    const playback = yield* settings.player(move);
    rows.view = undefined;
    const effect = playback?.animations[0]?.effect as KeyframeEffect;
    for (const node of nodes) {
      if (node === element || !effect) continue;
      const copy = new KeyframeEffect(effect);
      copy.target = node;
      const animation = new Animation(copy, node.ownerDocument.timeline);
      play(animation);
      playback?.animations.push(animation);
    }
    return playback;
  };

  const { mounted, enclosing, isHydrating } = useController(
    isPresent && undefined,
    { ...timing, appear: appear || rows.hasMounted || isHeld(outer) },
    // `Rows` moves the focus, because it knows the neighbours.
    { name: NAME, player, staysVisible: true, markPhase: () => rows.markPhase(key) },
  );
  const { controller } = enclosing;

  const content = useRef<Leaving>(null);
  useIsomorphicLayoutEffect(() => {
    rows.byKey.set(key, { controller, content });
    return () => afterFreeze(() => rows.byKey.delete(key));
  }, [rows, key, controller]);
  // The list removes it, before the paint, so as to see what that does to the others.
  useIsomorphicLayoutEffect(() => {
    if (!mounted && !isPresent) drop(key);
  });

  return (
    <EnclosingContext.Provider value={enclosing}>
      <Leaving
        {...{ entry, freeze, isHydrating }}
        ref={content}
        controller={controller}
        onHydrated={rows.markOnceHydrated}
        onGone={drop}
      />
    </EnclosingContext.Provider>
  );
}
