import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { resolveLazy } from '../../shared/props';
import { warn } from '../../shared/warn';

/** An element or a portal. */
type Keyed = { key: string | null };

/** All that renders as one child, whose key changes with any key or text in it. */
export function asOneChild(given: ReactNode): ReactElement | null {
  const children = resolveLazy(given);
  const parts = Children.toArray(children).filter((part) => part !== '');
  if (process.env.NODE_ENV !== 'production') check(children, parts);
  const key = parts.map((part) => (typeof part === 'object' ? (part as Keyed).key : part)).join('');
  return parts.length ? <Fragment key={key}>{parts}</Fragment> : null;
}

function check(children: ReactNode, parts: ReactNode[]): void {
  if (parts.length > 1 && parts.some(isValidElement)) {
    const fix = 'Put them in one element or Fragment with a key.';
    return warn('Swap', `it has several children, so they swap as one. ${fix}`);
  }
  Children.forEach(children, (child) => {
    if (!isValidElement(child) || child.key !== null) return;
    warn('Swap', 'the child has no key, so it may change with no swap. Give each its own key.');
  });
}
