'use client';
import type { ReactElement, ReactNode } from 'react';
import { undoAll, type Undo } from './basics';
import { afterFreeze, freezesInProgress, type Keeper } from './freeze';
import { useIsomorphicLayoutEffect } from './hooks';
import { React } from './react';

/**
 * Renders `content`, frozen by a keeper from the commit in which `keep` is first given, and for as
 * long as it is. React changes the DOM in tree order and runs insertion effects as it goes, so a
 * sibling on either side can act just before and just after it.
 */
export const withKeeper = (content: ReactNode, keep?: (() => Keeper) | false): ReactElement =>
  React.createElement(
    React.Fragment,
    null,
    keep && React.createElement(BeforeContent, { keep }),
    content,
    keep && React.createElement(AfterContent),
  );

function BeforeContent({ keep }: { keep: () => Keeper }): null {
  const [postponed] = React.useState<Undo[]>([]);
  const release = (): void => undoAll(postponed.splice(0))();
  React.useInsertionEffect(() => {
    const keeper = keep();
    postponed.push(keeper.release);
    freezesInProgress.unshift({ keeper, postponed });
    return release;
  }, []);
  // A Suspense or an Activity that hides it does not reach what is kept. Not at once: StrictMode
  // runs the effect again within the commit.
  const isHidden = React.useRef(false);
  useIsomorphicLayoutEffect(() => {
    isHidden.current = false;
    return () =>
      afterFreeze(() => {
        isHidden.current = true;
        void Promise.resolve().then(() => isHidden.current && release());
      });
  }, []);
  return null;
}

function AfterContent(): null {
  React.useInsertionEffect(() => freezesInProgress.shift()?.keeper.afterReact(), []);
  return null;
}
