'use client';
import { mergeProps, mergeRefs, polymorphic } from '../utils/props';
import { React, type ReactNode } from '../utils/react';
import { checkChoice, quote, warn } from '../utils/warn';
import { planPin } from './pinPage';
import { playerForGroup, type GroupProps } from './playerForGroup';
import { IN_THE_CELL, MODES, presentFirst, StackedChild, useHasMounted } from './stacked';
import type { Mode } from './stacked';
import { useEntries } from './useEntries';

export interface PageTransitionProps extends GroupProps {
  /** Names the page, such as its pathname. It must change in the same render as the children. */
  page: string | number;
  /** The page, or the router's outlet. */
  children?: ReactNode;
  /**
   * Whether the new page is first seen when the old one has left, or while it leaves. It mounts at
   * once in either mode.
   * @default 'out-in'
   */
  mode?: Mode | undefined;
}

const NAME = 'PageTransition';

// Grid items keep their children's margins inside them, in the flow and out of it alike.
const FRAME = { ...IN_THE_CELL, display: 'grid' };
const WAITING = { ...FRAME, opacity: 0, pointerEvents: 'none' } as const;

/** When `page` changes, the old page is unmounted, its DOM leaves from where it was seen, and the new one enters. */
export const PageTransition = /* @__PURE__ */ polymorphic<PageTransitionProps>(
  'PageTransition',
  function PageTransition(props, forwardedRef) {
    // prettier-ignore
    const {
      as = 'div', page, mode = 'out-in', from, exitTo, duration, easing, delay, children, ...rest
    } = props;
    if (process.env.NODE_ENV !== 'production' && typeof document === 'object') check(page, mode);

    const [entries, drop] = useEntries(
      <React.Fragment key={String(page)}>{children}</React.Fragment>,
      NAME,
      // An outlet that went on rendering would show the new page.
      { freeze: true },
    );
    const ref = React.useMemo(() => mergeRefs([forwardedRef]), [forwardedRef]);
    const shared = {
      name: NAME,
      player: playerForGroup(from, exitTo),
      props: { duration, easing, delay },
      appear: useHasMounted(),
      waits: mode !== 'crossfade' && entries.length > 1,
      setAside: planPin,
      drop,
    };
    const pages = presentFirst(entries).map((entry) => (
      <StackedChild key={entry.key} entry={entry} {...shared}>
        {(attributes, isWaiting) => (
          <div {...attributes} className="ap-page" style={isWaiting ? WAITING : FRAME}>
            {entry.isMounted && <div style={IN_THE_CELL}>{entry.child}</div>}
          </div>
        )}
      </StackedChild>
    ));

    const style = 'hidden' in rest && rest.hidden ? undefined : { display: 'grid' };
    return React.createElement(
      as,
      mergeProps(mergeProps({ style }, rest), { className: 'ap-page-transition', ref }),
      pages,
    );
  },
);

function check(page: unknown, mode: unknown): void {
  checkChoice(NAME, ['mode', mode], MODES);
  if (typeof page === 'string' || typeof page === 'number') return;
  const fix = 'Give it a string that names the page, such as location.pathname.';
  warn(NAME, `page is ${quote(page)}, so no change is noticed. ${fix}`);
}
