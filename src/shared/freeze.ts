import type { Undo } from './basics';

/** What keeps some DOM on the page through the commit in which React hides or removes it. */
export interface Keeper {
  /** React is done with the content, and nothing has been laid out yet. */
  afterReact(): void;
  /** The content has come back, or is gone for good. */
  release(): void;
}

/** The freezes whose content React is changing at this instant, innermost first. */
export const freezesInProgress: { keeper: Keeper; postponed: Undo[] }[] = [];

/** The keeper, while an effect or a ref is being cleaned up although its DOM stays on the page. */
export const currentKeeper = (): Keeper | undefined => freezesInProgress[0]?.keeper;

/** For the kit's own clean-ups: in content that is being frozen, they wait until it is released. */
export function afterFreeze(cleanUp: Undo): void {
  if (!freezesInProgress[0]?.postponed.push(cleanUp)) cleanUp();
}
