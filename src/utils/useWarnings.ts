import { flushSync } from 'react-dom';
import { canPaint } from './dom';
import { React } from './react';
import { quoteComponent, warn } from './warn';

/**
 * Warns if a component's ref gives no element. For development only.
 * @param type The component, while it is rendered.
 * @param outcome How it is shown instead, such as "without animation".
 */
export function useRefWarning(
  name: string,
  type: unknown,
  hasElement: () => unknown,
  outcome: string,
): void {
  const [, setHasWaited] = React.useState(false);
  React.useEffect(() => {
    if (!type || hasElement()) return undefined;
    const check = (): void => {
      if (hasElement()) return;
      const fault = `${quoteComponent(type)} did not attach its ref, so it is shown ${outcome}.`;
      const fix = 'Pass its ref and props on to a DOM element, or put it inside one.';
      warn(name, `${fault} ${fix} A class instance or an imperative handle is not an element.`);
    };
    if (!canPaint()) return check();
    // A component that renders into a portal often attaches its ref one render later. If React has
    // not got round to that render, it makes it along with this one.
    const checkOnceRendered = (): void => {
      flushSync(() => setHasWaited(true));
      check();
    };
    let timer: ReturnType<typeof setTimeout>;
    const frame = requestAnimationFrame(() => (timer = setTimeout(checkOnceRendered)));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  });
}

/**
 * For development: warns of an element that cannot be animated.
 * @param type Its tag or component, while it is rendered.
 */
export function useElementWarnings(
  name: string,
  type: unknown,
  hasBadChild: boolean | undefined,
  hasElement: () => unknown,
): void {
  React.useEffect(() => {
    if (!type || !hasBadChild) return;
    const fault = 'asChild got text, a fragment, several children or none, so a wrapper is used.';
    warn(name, `${fault} Give it exactly one element, or remove asChild.`);
  });
  useRefWarning(name, type, hasElement, 'without animation');
}
