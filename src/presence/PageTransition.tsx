'use client';
import { mergeProps, mergeRefs, polymorphic, quote, React, warn, type ReactNode } from '../utils';
import { planPin } from './pinPage';
import { IN_THE_CELL, useStack, type StackProps } from './stacked';

export interface PageTransitionProps extends StackProps {
  /** Names the page, such as its pathname. It must change in the same render as the children. */
  page: string | number;
  /** The page, or the router's outlet. */
  children?: ReactNode;
}

const NAME = 'PageTransition';

// Grid items keep their children's margins inside them, in the flow and out of it alike.
const FRAME = { ...IN_THE_CELL, display: 'grid' };
const WAITING = { ...FRAME, opacity: 0, pointerEvents: 'none' } as const;

/** When `page` changes, the old page is unmounted, its DOM leaves from where it was seen, and the new one enters. */
export const PageTransition = /* @__PURE__ */ polymorphic<PageTransitionProps>(
  'PageTransition',
  function PageTransition(props, forwardedRef) {
    const {
      as = 'div',
      page,
      mode,
      from,
      exitTo,
      duration,
      easing,
      delay,
      children,
      ...rest
    } = props;
    if (process.env.NODE_ENV !== 'production' && typeof document === 'object') check(page);

    const ref = React.useMemo(() => mergeRefs([forwardedRef]), [forwardedRef]);
    // It takes no `freeze`: an outlet that went on rendering would show the new page.
    const given = { mode, from, exitTo, duration, easing, delay };
    const pages = useStack(<React.Fragment key={String(page)}>{children}</React.Fragment>, given, {
      name: NAME,
      setAside: planPin,
      renderItem: ({ isMounted, child }, elementProps, isWaiting) => (
        <div {...elementProps} className="ap-page" style={isWaiting ? WAITING : FRAME}>
          {isMounted && <div style={IN_THE_CELL}>{child}</div>}
        </div>
      ),
    });

    const style = 'hidden' in rest && rest.hidden ? undefined : { display: 'grid' };
    return React.createElement(
      as,
      mergeProps(mergeProps({ style }, rest), { className: 'ap-page-transition', ref }),
      pages,
    );
  },
);

function check(page: unknown): void {
  if (typeof page === 'string' || typeof page === 'number') return;
  const fix = 'Give it a string that names the page, such as location.pathname.';
  warn(NAME, `page is ${quote(page)}, so no change is noticed. ${fix}`);
}
