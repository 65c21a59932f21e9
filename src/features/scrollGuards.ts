import type { Feature } from '../core/useController';
import type { Player, PlayOptions } from '../playback/playback';
import { withinScrollport } from '../scrollport/withinScrollport';

/** For a preset that moves or grows: it brings out no scrollbar, and focus does not scroll to it. */
export const scrollGuards: Feature = {
  extend: (Base) =>
    class extends Base {
      override play(request: PlayOptions): ReturnType<Player> {
        return withinScrollport((inner) => super.play(inner))(request);
      }
    },
};
