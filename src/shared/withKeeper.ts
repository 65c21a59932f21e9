'use client';
import { createElement, Fragment, useInsertionEffect } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { undoAll } from './basics';
import { freezesInProgress, type Keeper } from './freeze';

/**
 * Renders `content`, frozen by a keeper from the commit in which `keep` is first given, and for as
 * long as it is. React changes the DOM in tree order and runs insertion effects as it goes, so a
 * sibling on either side can act just before and just after it.
 */
export const withKeeper = (content: ReactNode, keep?: (() => Keeper) | false): ReactElement =>
  createElement(
    Fragment,
    null,
    keep && createElement(BeforeContent, { keep }),
    content,
    keep && createElement(AfterContent),
  );

function BeforeContent({ keep }: { keep: () => Keeper }): null {
  useInsertionEffect(() => {
    const keeper = keep();
    const postponed = [keeper.release];
    freezesInProgress.unshift({ keeper, postponed });
    return undoAll(postponed);
  }, []);
  return null;
}

function AfterContent(): null {
  useInsertionEffect(() => freezesInProgress.shift()?.keeper.afterReact(), []);
  return null;
}
