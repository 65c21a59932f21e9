import { undoAll, type Undo } from './basics';
import { React, useIsomorphicLayoutEffect, type ReactElement, type ReactNode } from './react';

/** What keeps some DOM on the page through the commit in which React hides or removes it. */
export interface Keeper {
  /** React is done with the content, and nothing has been laid out yet. */
  afterReact(): void;
  /** The content has come back, or is gone for good. */
  release(): void;
}

/** The freezes whose content React is changing at this instant, innermost first. */
const freezesInProgress: [keeper: Keeper, postponed: Undo[]][] = [];

/** The keeper, while an effect or a ref is being cleaned up although its DOM stays on the page. */
export const currentKeeper = (): Keeper | undefined => freezesInProgress[0]?.[0];

/** For the kit's own clean-ups: in content that is being frozen, they wait until it is released. */
export function afterFreeze(cleanUp: Undo): void {
  const [, postponed] = freezesInProgress[0] ?? [];
  if (!postponed?.push(cleanUp)) cleanUp();
}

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
  const release = React.useCallback(() => undoAll(postponed.splice(0))(), [postponed]);
  React.useInsertionEffect(() => {
    const keeper = keep();
    postponed.push(keeper.release);
    freezesInProgress.unshift([keeper, postponed]);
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
  }, [release]);
  return null;
}

function AfterContent(): null {
  React.useInsertionEffect(() => freezesInProgress.shift()?.[0].afterReact(), []);
  return null;
}
