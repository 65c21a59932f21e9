'use client';
import type { ReactNode } from 'react';
import { playerForGroup, type GroupFrom } from '../../groups/playerForGroup';
import { checkMode, useHasMounted, type Mode } from '../../groups/stacked';
import { useEntries } from '../../groups/useEntries';
import type { TimingProps } from '../../playback/timing';
import { useMergedRef } from '../../shared/hooks';
import { mergeProps, polymorphic } from '../../shared/props';
import { React } from '../../shared/react';
import { quote, warn } from '../../shared/warn';
import { NAME, Page } from './Page';

export interface PageTransitionProps extends TimingProps {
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
  /**
   * The hidden state as a keyframe, or a side to slide from.
   * @default { opacity: 0 }
   */
  from?: GroupFrom | undefined;
  /**
   * The hidden state, or the side, to leave to.
   * @default from
   */
  exitTo?: GroupFrom | undefined;
}

const ignore = (): void => {};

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
    const ref = useMergedRef(ignore, forwardedRef);
    const hasMounted = useHasMounted();

    const shared = {
      player: playerForGroup(from, exitTo),
      props: { appear: hasMounted, duration, easing, delay },
      mustWait: mode !== 'crossfade' && entries.length > 1,
      onGone: drop,
    };
    const style = 'hidden' in rest && rest.hidden ? undefined : { display: 'grid' };
    return React.createElement(
      as,
      mergeProps(mergeProps({ style }, rest), { className: 'ap-page-transition', ref }),
      // Newest first: a router that looks up a heading or an id must find the new page's.
      entries.map((entry) => <Page key={entry.key} entry={entry} {...shared} />).reverse(),
    );
  },
);

function check(page: unknown, mode: unknown): void {
  checkMode(NAME, mode);
  if (typeof page === 'string' || typeof page === 'number') return;
  const fix = 'Give it a string that names the page, such as location.pathname.';
  warn(NAME, `page is ${quote(page)}, so no change is noticed. ${fix}`);
}
