import { clsx } from 'clsx/lite';
import {
  cloneElement,
  Fragment,
  isValidElement,
  version,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';

export type Props = Record<string, unknown>;

export const isReact18 = (): boolean => version < '19';

export const isFragment = (node: unknown): node is ReactElement<{ children?: ReactNode }> =>
  isValidElement(node) && node.type === Fragment;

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

/** Whether React renders nothing for it. */
export function isEmpty(node: ReactNode): boolean {
  if (Array.isArray(node)) return node.every(isEmpty);
  if (isFragment(node)) return isEmpty(node.props.children);
  return node == null || node === '' || typeof node === 'boolean';
}

/** Some libraries take a class or a style as a function of their state, so that stays a function. */
function combine(first: unknown, second: unknown, join: (a: never, b: never) => unknown): unknown {
  const valueFor = (state: unknown): unknown => {
    const read = (value: unknown) => (typeof value === 'function' ? value(state) : value) as never;
    return join(read(first), read(second));
  };
  return typeof first === 'function' || typeof second === 'function' ? valueFor : valueFor(null);
}

const joinStyles = (first: object, second: object): object => ({ ...first, ...second });

/** Lays `over` on top of `base`. Classes, styles and event handlers of both are kept. */
export function mergeProps(base: Props, over: Props): Props {
  const merged = { ...base };
  for (const name in over) {
    // Not from `base`: in React 18, an element's props warn when asked for `ref`.
    const first = merged[name];
    const second = over[name];
    if (!first || !second) merged[name] = second ?? first;
    else if (name === 'className') merged[name] = combine(first, second, clsx);
    else if (name === 'style') merged[name] = combine(first, second, joinStyles);
    else if (/^on[A-Z]/.test(name)) {
      merged[name] = (...args: unknown[]): void => {
        for (const handler of [first, second]) (handler as (...args: unknown[]) => void)(...args);
      };
    } else merged[name] = second;
  }
  return merged;
}

/** Marks a component that renders its one child in its own place, and so passes wiring on to it. */
export interface Wrapper {
  wrapsChild?: boolean;
}

/** The child of such a component. From a Server Component, its type is a lazy reference. */
export const wrappedBy = ({ type, props }: ReactElement<Props>): ReactElement<Props> | undefined =>
  (resolveLazy(type as never) as Wrapper).wrapsChild
    ? singleElementOf(props.children as ReactNode)
    : undefined;

/** The element that takes the props and the ref which the kit gives to `children`. May suspend. */
export function targetOf(children: ReactNode): ReactElement<Props> | undefined {
  const child = singleElementOf(children);
  return child && (wrappedBy(child) ?? child);
}

/** `children`, with these props on its `targetOf`. */
export function cloneTarget(children: ReactNode, props: Props): ReactElement {
  const child = singleElementOf(children) as ReactElement<Props>;
  const wrapped = wrappedBy(child);
  return cloneElement(child, wrapped ? { children: cloneElement(wrapped, props) } : props);
}
