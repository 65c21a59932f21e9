import { clsx } from 'clsx/lite';
import {
  Fragment,
  isValidElement,
  version,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';

export type Props = Record<string, unknown>;

export const isReact18 = (): boolean => version < '19';

/** Whether `node` is one element that can be given props. */
const isSingleElement = (node: unknown): node is ReactElement<Props> =>
  isValidElement(node) && node.type !== Fragment;

type Lazy = { _init?: (payload: unknown) => ReactNode; _payload?: unknown } | null | undefined;

/**
 * A Server Component hands over a large or async child as a lazy reference, which shows neither its
 * props nor its key. This reads it as React does, and suspends until it has arrived. `Children`
 * reads it too, but keys it by position.
 */
export function resolveLazy(node: ReactNode): ReactNode {
  if (Array.isArray(node)) return node.map(resolveLazy);
  const lazy = node as Lazy;
  return lazy?._init ? resolveLazy(lazy._init(lazy._payload)) : node;
}

/** The one element that `children` stands for, if it can be given props. May suspend. */
export function singleElementOf(children: ReactNode): ReactElement<Props> | undefined {
  // A Server Component whose root has a key arrives as an array of one.
  const nodes = [resolveLazy(children)].flat();
  return nodes.length < 2 && isSingleElement(nodes[0]) ? nodes[0] : undefined;
}

/** Each React version warns when the ref is read from where the other keeps it. */
export const refOf = (element: ReactElement<Props>): Ref<Element> | undefined =>
  ((isReact18() ? element : element.props) as { ref?: Ref<Element> }).ref;

/** Lays `over` on top of `base`. Classes, styles and event handlers of both are kept. */
export function mergeProps(base: Props, over: Props): Props {
  const merged = { ...base };
  for (const name in over) {
    // Not from `base`: in React 18, an element's props warn when asked for `ref`.
    const first = merged[name];
    const second = over[name];
    if (!first || !second) merged[name] = second ?? first;
    else if (name === 'className') merged[name] = clsx(first, second);
    else if (name === 'style') merged[name] = { ...first, ...second };
    else if (/^on[A-Z]/.test(name)) {
      merged[name] = (...args: unknown[]): void => {
        for (const handler of [first, second]) (handler as (...args: unknown[]) => void)(...args);
      };
    } else merged[name] = second;
  }
  return merged;
}
