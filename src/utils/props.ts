import type { ComponentPropsWithRef, ElementType } from 'react';
import type { Falsy, Undo } from './basics';
import { checkForeignProps } from './foreignProps';
import { resolveLazy } from './internals';
import { isReact18, React, type ReactElement, type ReactNode, type Ref } from './react';

export type Props = Record<string, unknown>;

export const isFragment = (node: unknown): node is ReactElement<{ children?: ReactNode }> =>
  React.isValidElement(node) && node.type === React.Fragment;

/** The one element that `children` stands for, if it can be given props. May suspend. */
export function singleElementOf(children: ReactNode): ReactElement<Props> | undefined {
  // A Server Component whose root has a key arrives as an array of one.
  const [node, ...others] = [resolveLazy(children)].flat();
  return !others.length && React.isValidElement<Props>(node) && node.type !== React.Fragment
    ? node
    : undefined;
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

type Join = (first: never, second: never) => unknown;

/** Some libraries take a class or a style as a function of their state, so that stays a function. */
function combine(values: unknown[], join: Join): unknown {
  const valueFor = (state?: unknown): unknown =>
    join(...(values.map((value) => (isFunction(value) ? value(state) : value)) as [never, never]));
  return values.some(isFunction) ? valueFor : valueFor();
}

type Handler = (...args: unknown[]) => unknown;

const isFunction = (value: unknown): value is Handler => typeof value === 'function';

const joinClasses = (...classes: unknown[]): string => classes.filter(Boolean).join(' ');

const joinStyles = (first: object, second: object): object => ({ ...first, ...second });

/** Lays `over` on top of `base`. Classes, styles and event handlers of both are kept. */
export function mergeProps(base: Props, over: Props | undefined): Props {
  const merged = { ...base };
  for (const name in over) {
    // Not from `base`: in React 18, an element's props warn when asked for `ref`.
    const first = merged[name];
    const second = over[name];
    if (!first || !second) merged[name] = second ?? first;
    else if (name === 'className') merged[name] = combine([first, second], joinClasses);
    else if (name === 'style') merged[name] = combine([first, second], joinStyles);
    else if (/^on[A-Z]/.test(name))
      merged[name] = (...args: unknown[]) =>
        [first, second].forEach((handler) => (handler as Handler)(...args));
    else merged[name] = second;
  }
  return merged;
}

/** Marks a component that renders its one child in its own place, and so passes wiring on to it. */
export interface Wrapper {
  wrapsChild?: boolean;
}

/** From a Server Component, its type is a lazy reference. */
export const wrapsChild = ({ type }: ReactElement): boolean | undefined =>
  (resolveLazy(type as never) as Wrapper).wrapsChild;

/** `SlideIn` has the class `ap-slide-in`. */
export const classNameOf = (name: string): string =>
  'ap' + name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The child of such a component. */
const wrappedBy = (element: ReactElement<Props>): ReactElement<Props> | undefined =>
  wrapsChild(element) ? singleElementOf(element.props.children as ReactNode) : undefined;

/** The element that takes the props and the ref which the kit gives to `children`. May suspend. */
export function targetOf(children: ReactNode): ReactElement<Props> | undefined {
  const child = singleElementOf(children);
  return child && (wrappedBy(child) ?? child);
}

/** `children`, with these props on its `targetOf`. */
export function cloneTarget(children: ReactNode, props: Props): ReactElement {
  const child = singleElementOf(children) as ReactElement<Props>;
  const wrapped = wrappedBy(child);
  return React.cloneElement(
    child,
    wrapped ? { children: React.cloneElement(wrapped, props) } : props,
  );
}

export interface ChildProps {
  /**
   * Animate the one child element, with no wrapper. The child must take a `ref`.
   * @default false
   */
  asChild?: boolean | undefined;
  /** The content. */
  children?: ReactNode;
}

export interface AsProp<T extends ElementType = ElementType> {
  /**
   * The tag or component to render. A component must pass its props and `ref` on to an element.
   * @default 'div'
   */
  as?: T | undefined;
}

/** A component's own props, and those of the element that `as` names. */
export type PolymorphicProps<Own, T extends ElementType> = Own &
  AsProp<T> &
  // `memo` and `ComponentProps` widen `T` to every element, whose props are `any`.
  Omit<ComponentPropsWithRef<ElementType extends T ? 'div' : T>, keyof Own | 'as'>;

export interface PolymorphicComponent<Own, Default extends ElementType = 'div'> {
  <T extends ElementType = Default>(props: PolymorphicProps<Lenient<Own>, T>): ReactElement | null;
  displayName?: string;
}

/** `forwardRef`, which React 18 needs, with the type parameter that it would erase put back. */
export function polymorphic<Own>(
  displayName: string,
  render: (props: Own & AsProp, ref: Ref<Element>) => ReactElement | null,
): PolymorphicComponent<Own> {
  if (process.env.NODE_ENV !== 'production') {
    const unchecked = render;
    render = (props, ref) => (checkForeignProps(displayName, props), unchecked(props, ref));
  }
  const component = React.forwardRef(render as React.ForwardRefRenderFunction<Element>);
  if (process.env.NODE_ENV !== 'production') component.displayName = displayName;
  return component as unknown as PolymorphicComponent<Own>;
}

/** Props as a component takes them: a condition or a callback may come out of an `&&`. */
export type Lenient<Props> = {
  [Name in keyof Props]: Name extends 'show' | 'open' | `on${Callback}`
    ? Props[Name] | Falsy
    : Props[Name];
};

type Callback =
  'PhaseChange' | 'Entered' | 'Exited' | 'ExitComplete' | 'OpenChange' | 'Resize' | 'HeightChange';

export type ElementRef<E = Element> = (element: E | null) => void;

/** Sets a ref, and returns what undoes it. Callback refs may return a clean-up in React 18 too. */
function attach<E>(ref: Ref<E> | undefined, element: E | null): Undo {
  const cleanUp = isFunction(ref)
    ? ref(element)
    : ref && ((ref as { current: E | null }).current = element);
  return isFunction(cleanUp) ? cleanUp : () => attach(ref, null);
}

/** One ref that sets several. */
export function mergeRefs<E>(refs: (Ref<E> | undefined)[]): ElementRef<E> {
  let detachers: Undo[] = [];
  return (element) => {
    detachers.forEach((detach) => detach());
    detachers = element ? refs.map((ref) => attach(ref, element)) : [];
  };
}
