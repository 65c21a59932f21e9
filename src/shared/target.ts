import { cloneElement, type ReactElement, type ReactNode } from 'react';
import { singleElementOf, wrapsChild, type Props } from './props';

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
  return cloneElement(child, wrapped ? { children: cloneElement(wrapped, props) } : props);
}
