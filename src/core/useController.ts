import { ReducedMotionContext } from '../shared/hooks';
import type { Props } from '../shared/props';
import { React, useIsomorphicLayoutEffect, type ReactNode } from '../shared/react';
import { Controller } from './Controller';
import type { GivenOptions, TransitionOptions } from './options';

/** Something that a component adds to the core. */
export interface Feature {
  /** Runs in each render, before the core. It may call hooks, and adds to the options. */
  useOptions?(options: GivenOptions): void;
  /** Returns a subclass of the controller. */
  extend(Base: typeof Controller): typeof Controller;
}

export interface RenderedTransition {
  controller: Controller;
  /** Whether to render the element. */
  mounted: boolean;
  /** For the element, along with `controller.ref`. */
  attributes: Props | undefined;
  /** Puts around the element whatever the features render. */
  wrap(content: ReactNode): ReactNode;
}

/** @param options A new object in each render, which the hook and the features fill in. */
export type UseController = (options: GivenOptions) => RenderedTransition;

/**
 * Makes the hook that joins a controller to React. React renders when `show` changes and when an
 * exit ends; the controller writes the phases in between to the element itself.
 * @param listed Each extends those before it, so the last is the first to hear of anything.
 */
export function withFeatures(...listed: (Feature | Feature[])[]): UseController {
  const features = listed.flat();
  const Extended = features.reduce((Base, feature) => feature.extend(Base), Controller);

  return function useController(given) {
    for (const feature of features) feature.useOptions?.(given);
    const options = given as TransitionOptions;
    const show = (options.show = given.show === undefined || !!given.show);
    options.reducedMotion = React.useContext(ReducedMotionContext);
    const [{ controller }, rerender] = React.useReducer(copy, options, create);
    options.rerender = rerender;

    const state = controller.stateFor(show);
    const mounted = !!options.keepMounted || show || state !== 'exited';

    // An arrow function would hold on to the first render's props for as long as it is mounted.
    useIsomorphicLayoutEffect(() => controller.sleep.bind(controller), [controller]);
    useIsomorphicLayoutEffect(() => {
      controller.commit(options);
      return options.onCommit?.(mounted, controller.element);
    });

    return {
      controller,
      mounted,
      attributes: controller.attributesFor(options, state),
      wrap: (content) => controller.wrap(content, options),
    };
  };

  function create(options: TransitionOptions): { controller: Controller } {
    return { controller: new Extended(options) };
  }
}

const copy = ({ controller }: { controller: Controller }) => ({ controller });
