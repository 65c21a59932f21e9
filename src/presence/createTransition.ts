import { keyframePlayer, type Ends } from '../playback/keyframePlayer';
import type { Player } from '../playback/playback';
import type { Theme } from '../playback/theme';
import { polymorphic, type PolymorphicComponent } from '../shared/polymorphic';
import { serverEntrance } from './serverEntrance';
import type { SharedTransitionProps } from './types';
import { useTransitionElement } from './useTransitionElement';

/**
 * Makes a preset.
 * @param hide Gives the hidden style, each time that the element starts to move.
 * @param ownProps The props that `hide` reads, which must not reach the DOM.
 * @param wrap Adds to the player: `withinScrollport`, for a preset that takes it out of its place.
 */
export function createTransition<Own extends SharedTransitionProps>(
  name: string,
  hide: (props: Own, theme: Theme) => Ends,
  ownProps: (keyof Own)[] = [],
  wrap = (player: Player): Player => player,
): PolymorphicComponent<Own> {
  return polymorphic<Own>(name, function usePreset(props, ref) {
    const rest = { ...props };
    for (const own of ownProps) delete rest[own];
    const player = wrap(keyframePlayer(({ theme }) => hide(props, theme)));
    return useTransitionElement(rest, ref, { name, player, served: serverEntrance(props) });
  });
}
