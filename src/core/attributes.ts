import type { State } from '../phase/table';
import { isReact18, type Props } from '../shared/props';

/** Rendered, and not set by an effect: children's layout effects run first, and may read them. */
export const attributesFor = (state: State): Props => ({
  'data-phase': state,
  ...(state === 'exiting' && { inert: isReact18() ? '' : true }),
  // A class that sets `display` would beat the attribute.
  ...(state === 'exited' && { hidden: true, style: { display: 'none' } }),
});
