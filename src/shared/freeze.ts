'use client';
import {
  createElement,
  Fragment,
  useInsertionEffect,
  type ReactElement,
  type ReactNode,
} from 'react';
import { undoAll, type Undo } from './undo';

/** What keeps some DOM on the page through the commit in which React hides or removes it. */
export interface Keeper {
  /** React is done with the content, and nothing has been laid out yet. */
  afterReact(): void;
  /** The content has come back, or is gone for good. */
  release(): void;
}

/** The freezes whose content React is changing at this instant, innermost first. */
const inProgress: { keeper: Keeper; postponed: Undo[] }[] = [];

/** The keeper, while an effect or a ref is being cleaned up although its DOM stays on the page. */
export const keeperAtWork = (): Keeper | undefined => inProgress[0]?.keeper;

/** For the kit's own clean-ups: in content that is being frozen, they wait until it is released. */
export function afterFreeze(cleanUp: Undo): void {
  if (!inProgress[0]?.postponed.push(cleanUp)) cleanUp();
}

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
    inProgress.unshift({ keeper, postponed });
    return undoAll(postponed);
  }, []);
  return null;
}

function AfterContent(): null {
  useInsertionEffect(() => inProgress.shift()?.keeper.afterReact(), []);
  return null;
}
