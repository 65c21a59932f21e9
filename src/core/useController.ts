import { isReact18, React, ReducedMotionContext, useIsomorphicLayoutEffect } from '../utils';
import type { Props, ReactElement, ReactNode } from '../utils';
import { Boundary } from './Boundary';
import { afterRetention, EnclosingContext, SkipEntranceContext, StarterContext } from './context';
import { createController, retentionOf } from './controller';
import type { State } from './table';
import type { Controller, GivenOptions, Options, Plugin } from './types';

export interface RenderedTransition {
  controller: Controller;
  options: Options;
  /** Whether to render the element. */
  isMounted: boolean;
  /** For the element, along with `controller.ref`. */
  elementProps: Props;
  /** Puts the context and the boundary around the element. */
  wrap(content: ReactNode): ReactElement;
}

/**
 * Joins a controller to React. React renders when `show` changes and when an exit ends; the
 * controller writes the phases in between to the element itself.
 */
export function useController(plugins: Plugin[], given: GivenOptions): RenderedTransition {
  const [{ instance }, rerender] = React.useReducer(copy, { instance: {} });
  const options = useOptions(given, instance.controller?.isDetached);
  const { show, keepMounted, keepSpace, isolates } = options;
  const controller = (instance.controller ??= createController(options, plugins));
  options.rerender = rerender;

  const state = controller.stateFor(show);
  const isMounted = !!keepMounted || show || state !== 'exited';
  const elementProps = elementPropsFor(options, state);
  for (const each of controller.hooks) each.render?.(elementProps, options, state);

  // An arrow function would hold on to the first render's props for as long as it is mounted.
  useIsomorphicLayoutEffect(() => disconnect.bind(null, controller), [controller]);
  useIsomorphicLayoutEffect(() => {
    controller.commit(options);
    return options.onCommit?.(controller, isMounted);
  });

  const value = React.useMemo(
    () => ({ controller, show, keepMounted, keepSpace, isolates }),
    [controller, show, keepMounted, keepSpace, isolates],
  );
  const wrap = (content: ReactNode): ReactElement =>
    React.createElement(
      EnclosingContext.Provider,
      { value },
      React.createElement(Boundary, { controller, options, state }, content),
    );
  return { controller, options, isMounted, elementProps, wrap };
}

const copy = ({ instance }: { instance: { controller?: Controller } }) => ({ instance });

/** Fills in, from the components around a transition, what its own render has left out. */
function useOptions(given: GivenOptions, isDetached?: boolean): Options {
  const outer = React.useContext(EnclosingContext);
  const skipsEntrance = React.useContext(SkipEntranceContext);
  const parent =
    given.show === undefined && !outer?.isolates && !(isDetached && outer?.keepMounted)
      ? outer
      : undefined;
  const keepSpace = given.keepSpace ?? (given.keepMounted !== false && parent?.keepSpace);
  // Each render gives a new object, and a copy of it would cost more than the rest of this hook.
  return Object.assign(given, {
    outer: outer?.controller,
    parent: parent?.controller,
    show: given.show ?? parent?.show ?? true,
    appear: given.appear ?? !skipsEntrance?.(given.isHydrating),
    keepSpace,
    keepMounted: keepSpace || (given.keepMounted ?? parent?.keepMounted),
    starter: React.useContext(StarterContext),
    motionSetting: React.useContext(ReducedMotionContext),
  }) as Options;
}

/** A child may set its own `visibility`, and a CSS transition of the user's would delay either. */
const INVISIBLE = { visibility: 'hidden', opacity: 0, transition: 'none' };

/** These are rendered, because children's layout effects run before the controller's, and may read them. */
function elementPropsFor(options: Options, state: State): Props {
  const elementProps: Props = { 'data-phase': state };
  // While `show` is true, it is the browser that has closed a dialog or a popover, and hides it.
  if (options.show) return elementProps;
  // A class that sets `display` would beat the attribute `hidden`.
  if (state === 'exited' && !options.keepSpace)
    return { ...elementProps, hidden: true, style: { display: 'none' } };
  if (state === 'exited') elementProps.style = INVISIBLE;
  elementProps.inert = isReact18() ? '' : true;
  return elementProps;
}

/** In retained DOM a controller plays on, and hears of the exit from its parent. */
function disconnect(controller: Controller): void {
  controller.isRetained = true;
  retentionOf(controller)?.controllers.push(controller);
  afterRetention(controller, () => controller.isRetained && controller.disconnect());
}
