import type { TransitionOptions } from '../core/options';
import type { Feature } from '../core/useController';
import type { State } from '../phase/table';
import type { Player, PlayOptions } from '../playback/playback';
import type { Props } from '../shared/props';

declare module '../core/options' {
  interface GivenOptions {
    /** `following` takes it from the props, or from the leader. */
    keepSpace?: boolean | undefined;
  }
}

/** A child may set its own `visibility`, and a transition of the user's would delay either. */
const INVISIBLE = { visibility: 'hidden', opacity: 0, transition: 'none' };

/** The prop `keepSpace`: a hidden element holds its place in the layout. */
export const keepSpace: Feature = {
  extend: (Base) =>
    class extends Base {
      override attributesFor(options: TransitionOptions, state: State): Props | undefined {
        if (!options.keepSpace || options.show || state !== 'exited') {
          return super.attributesFor(options, state);
        }
        // It stays as inert as it was on its way out.
        const leaving = super.attributesFor(options, 'exiting');
        const style = { ...(leaving?.style as object), ...INVISIBLE };
        return { ...leaving, 'data-phase': state, style };
      }

      override play(request: PlayOptions): ReturnType<Player> {
        return super.play({ ...request, keepSpace: this.options.keepSpace });
      }
    },
};
