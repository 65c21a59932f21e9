import type { Plugin } from '../core';
import { allIn, isEmpty, targetOf, type ChildProps, type ReactNode } from '../utils';
import { follow } from './nesting';
import { retain } from './retain';

/** Children that become empty as the element leaves, as `{item && …}` does, stay as last seen. */
export const emptiedChildren: Plugin = (controller) => ({
  snapshot({ show, props }) {
    const { element, retention, options } = controller;
    if (controller.stateFor(show) !== 'exiting' || !isEmpty(contentOf(props))) retention?.release();
    else if (element && !retention && !isEmpty(contentOf(options.props))) {
      // A component in `as` may hold its children at any depth, and with `asChild` the element may go.
      const nodes = allIn(element).flatMap(({ childNodes }) => [...childNodes]);
      retain(controller, [element, ...nodes]);
      // An exit that is under way need not wait for children that the app has taken away since.
      if (controller.state === 'exiting')
        controller.nested?.forEach((child) => follow(child, undefined));
    }
  },
  commit: () => controller.retention?.commit(),
});

/** What the app has put inside the element. A child that takes none may be anything. */
function contentOf({ asChild, children }: ChildProps): ReactNode {
  const child = asChild && targetOf(children);
  return child && 'children' in child.props ? (child.props.children as ReactNode) : children;
}
