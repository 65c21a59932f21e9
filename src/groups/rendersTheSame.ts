import { isValidElement, type ReactNode } from 'react';
import { refOf, type Props } from '../shared/props';

const MEMO = /* @__PURE__ */ Symbol.for('react.memo');

/**
 * Whether React would change nothing, and call none of the app's code, if `next` took the place of
 * `last`. That is known of a tag and of a plain `memo`, given equal props.
 */
export function rendersTheSame(last: ReactNode, next: ReactNode): boolean {
  if (!isValidElement<Props>(last) || !isValidElement<Props>(next)) return false;
  if (last.type !== next.type || refOf(last) !== refOf(next)) return false;
  const { $$typeof, compare } = next.type as unknown as Props;
  // Each render puts a controlled field back to its value.
  const isTag = typeof next.type === 'string' && !/input|select|textarea/.test(next.type);
  if (!isTag && ($$typeof !== MEMO || compare)) return false;
  return isShallowEqual(last.props, next.props, isTag ? 'children' : undefined);
}

/** @param listName Names an array that is compared by its items. */
function isShallowEqual(a: object, b: object, listName?: string): boolean {
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => {
      const [first, second] = [(a as Props)[name], (b as Props)[name]];
      const areLists = name === listName && Array.isArray(first) && Array.isArray(second);
      return areLists ? isShallowEqual(first, second) : name in b && Object.is(first, second);
    })
  );
}
