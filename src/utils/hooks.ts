import type { Falsy } from './basics';
import { isElement } from './dom';
import { classNameOf, cloneTarget, mergeProps, mergeRefs, refOf, targetOf } from './props';
import type { AsProp, ChildProps, ElementRef, Props } from './props';
import { React, type ReactElement, type Ref } from './react';
import { useElementWarnings } from './useWarnings';

/** Whatever needs the DOM element: `ref` sets `element`. */
interface ElementOwner {
  ref: ElementRef;
  element: Element | null;
}

/**
 * Renders a component's element: a `div`, the one that `as` names, or with `asChild` the child.
 * @param attributes Laid over the user's props. Without them nothing is rendered.
 */
export function useElement(
  name: string,
  { as = 'div', asChild, children, ...rest }: AsProp & ChildProps,
  attributes: Props | false | undefined,
  owner: ElementOwner,
  forwardedRef: Ref<Element>,
): ReactElement | null {
  const child = asChild && attributes ? targetOf(children) : undefined;
  const ref = useMergedRef(owner.ref, forwardedRef, child && refOf(child));

  if (process.env.NODE_ENV !== 'production') {
    const type = attributes && (child?.type ?? as);
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useElementWarnings(name, type, asChild && !child, () => owner.element);
  }
  if (!attributes) return null;

  const own: Props = { ...attributes, className: classNameOf(name), ref };
  const merged = mergeProps(child ? mergeProps(rest, child.props) : rest, own);
  return child ? cloneTarget(children, merged) : React.createElement(as, merged, children);
}

/** One ref that sets the kit's own, the user's, and that of a child which the kit clones. */
export function useMergedRef<E>(
  own: ElementRef<E>,
  forwarded?: Ref<E>,
  child?: Ref<E>,
): ElementRef<E> {
  return React.useMemo(() => {
    // A component may hand its ref a class instance or an imperative handle.
    const setOwn: ElementRef<E> = (value) => own(isElement(value) ? value : null);
    return forwarded || child ? mergeRefs([setOwn, forwarded, child]) : setOwn;
  }, [own, forwarded, child]);
}

const neverChanges = () => (): void => {};
const yes = (): boolean => true;

/** True on the server and in the render that hydrates its HTML. */
export const useIsHydrating = (): boolean => React.useSyncExternalStore(neverChanges, Boolean, yes);

/** The `open` prop while that is defined, and otherwise the component's own state. */
export function useOpenState<Details extends unknown[]>(
  controlled: boolean | Falsy,
  initial: boolean | undefined,
  onOpenChange: ((open: boolean, ...details: Details) => void) | Falsy,
): [open: boolean | undefined, setOpen: (open: boolean, ...details: Details) => void] {
  const [own, setOwn] = React.useState(initial);
  // An owner that has held the state and then clears it means shut.
  if (own && controlled !== undefined) setOwn(false);
  const setOpen = (open: boolean, ...details: Details): void => {
    if (controlled === undefined) setOwn(open);
    if (onOpenChange) onOpenChange(open, ...details);
  };
  return [controlled === undefined ? own : !!controlled, setOpen];
}

/** `user` follows the system's setting. */
export type ReducedMotion = 'user' | 'always' | 'never';

export const ReducedMotionContext = /* @__PURE__ */ React.createContext<ReducedMotion>('user');
