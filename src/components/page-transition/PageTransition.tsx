'use client';
import { playerForGroup, type GroupProps } from '../../groups/playerForGroup';
import { IN_THE_CELL, MODES, StackedChild, useHasMounted, type Mode } from '../../groups/stacked';
import { useEntries } from '../../groups/useEntries';
import { mergeProps, mergeRefs, polymorphic } from '../../shared/props';
import { React, type ReactNode } from '../../shared/react';
import { checkChoice, quote, warn } from '../../shared/warn';
import { planPin } from './pinPage';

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

/** When `page` changes, the old page leaves from where it was seen, frozen, and the new one enters. */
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
    );
    const ref = React.useMemo(() => mergeRefs([forwardedRef]), [forwardedRef]);
    const shared = {
      name: NAME,
      player: playerForGroup(from, exitTo),
      props: { duration, easing, delay },
      appear: useHasMounted(),
      waits: mode !== 'crossfade' && entries.length > 1,
      setAside: planPin,
      onGone: drop,
    };
    // An outlet that stayed live would show the new page.
    const pages = entries.map((entry) => (
      <StackedChild
        key={entry.key}
        entry={entry}
        show={entry.isPresent}
        freeze
        mustFreeze
        {...shared}
      >
        {(attributes, content, isWaiting) => (
          <div {...attributes} className="ap-page" style={isWaiting ? WAITING : FRAME}>
            <div style={IN_THE_CELL}>{content}</div>
          </div>
        )}
      </StackedChild>
    ));

    const style = 'hidden' in rest && rest.hidden ? undefined : { display: 'grid' };
    return React.createElement(
      as,
      mergeProps(mergeProps({ style }, rest), { className: 'ap-page-transition', ref }),
      // Newest first: a router that looks up a heading or an id must find the new page's.
      pages.reverse(),
    );
  },
);

function check(page: unknown, mode: unknown): void {
  checkChoice(NAME, ['mode', mode], MODES);
  if (typeof page === 'string' || typeof page === 'number') return;
  const fix = 'Give it a string that names the page, such as location.pathname.';
  warn(NAME, `page is ${quote(page)}, so no change is noticed. ${fix}`);
}
