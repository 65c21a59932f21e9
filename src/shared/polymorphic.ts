import {
  forwardRef,
  type ComponentPropsWithRef,
  type ElementType,
  type ForwardRefRenderFunction,
  type ReactElement,
  type Ref,
} from 'react';
import { checkForeignProps } from './foreignProps';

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
  const component = forwardRef(render as ForwardRefRenderFunction<Element>);
  component.displayName = displayName;
  return component as unknown as PolymorphicComponent<Own>;
}

/** What `a && b` gives when `a` does not hold. */
export type Falsy = false | null | undefined | '' | 0;

/** Props as a component takes them: a condition or a callback may come out of an `&&`. */
export type Lenient<Props> = {
  [Name in keyof Props]: Name extends 'show' | 'open' | `on${Callback}`
    ? Props[Name] | Falsy
    : Props[Name];
};

type Callback =
  'PhaseChange' | 'Entered' | 'Exited' | 'ExitComplete' | 'OpenChange' | 'Resize' | 'HeightChange';
