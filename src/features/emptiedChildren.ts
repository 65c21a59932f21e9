import type { ReactNode } from 'react';
import type { TransitionOptions } from '../core/options';
import type { CoreTransitionProps } from '../core/props';
import type { Feature } from '../core/useController';
import type { State } from '../phase/table';
import { undoAll, type Undo } from '../shared/basics';
import { allIn, isElement } from '../shared/dom';
import { withKeeper, type Keeper } from '../shared/freeze';
import { isEmpty, targetOf, type Props } from '../shared/props';
import { leaveForm } from './inertExit';

/** Children that become empty as the element leaves, as `{item && …}` does, stay as last seen. */
export const emptiedChildren: Feature = {
  extend: (Base) =>
    class extends Base {
      #hadContent?: boolean;

      #isEmptied({ show, props }: TransitionOptions): boolean | undefined {
        const hasContent = !isEmpty(contentOf(props));
        this.#hadContent ||= hasContent;
        return this.#hadContent && !hasContent && this.stateFor(show) === 'exiting';
      }

      override attributesFor(options: TransitionOptions, state: State): Props | undefined {
        const { asChild, children }: CoreTransitionProps = options.props;
        // The element is the child, and React is about to remove it.
        const isRemoved = asChild && isEmpty(children) && this.#isEmptied(options);
        return isRemoved ? undefined : super.attributesFor(options, state);
      }

      override wrap(content: ReactNode, options: TransitionOptions): ReactNode {
        const keep = (): Keeper => {
          // A component in `as` may hold its children at any depth.
          const { element } = this;
          return keepChildren(element?.parentNode ? [element.parentNode, ...allIn(element)] : []);
        };
        return withKeeper(super.wrap(content, options), this.#isEmptied(options) && keep);
      }
    },
};

/** What the app has put inside the element. A child that takes none may be anything. */
function contentOf({ asChild, children }: CoreTransitionProps): ReactNode {
  const child = asChild && targetOf(children);
  return child && 'children' in child.props ? (child.props.children as ReactNode) : children;
}

/**
 * Keeps on the page what React takes out of these parents. Its components unmount as usual. The
 * nodes never leave the document, so frames and scrollers in them stay as they are.
 */
export function keepChildren(parents: Node[]): Keeper {
  const texts = parents.map((parent) => parent.firstChild);
  const kept = new Set<Node>();
  const undos: Undo[] = [() => kept.forEach((node) => node.parentNode?.removeChild(node))];

  for (const parent of parents) {
    parent.removeChild = <Child extends Node>(node: Child): Child => {
      // Asked twice, it is a widget that empties itself in a loop.
      if (kept.has(node)) (node as Node as ChildNode).remove();
      else if (isElement(node)) undos.push(leaveForm(node));
      kept.add(node);
      return node;
    };
  }
  return {
    afterReact() {
      for (const parent of parents) delete (parent as Partial<Node>).removeChild;
      // React clears an only text through `textContent`.
      texts.forEach((text, index) => {
        if (text?.nodeType !== 3 || parents[index]?.firstChild) return;
        parents[index]?.appendChild(text);
        kept.add(text);
      });
    },
    release: undoAll(undos),
  };
}
