import { mergeProps, mergeRefs, React, refOf, resolveLazy, singleElementOf } from '../utils';
import { wrapsChild } from '../utils';
import type { FocusOrigins, Props, ReactElement, ReactNode } from '../utils';

const TRIGGER = '[aria-expanded]';

type Part = ReactElement<Props>;

/**
 * Renders the disclosure button of a panel. Text gets a `<button>` around it.
 * @param panelId Given while the panel is in the DOM.
 */
export function useTrigger(
  trigger: ReactNode,
  open: boolean,
  setOpen: (open: boolean, event: Event) => void,
  panelId: unknown,
): ReactElement | null {
  const outer = singleElementOf(trigger) ?? React.createElement<Props>('button', null, trigger);
  // A component in a heading is taken for its button, unless it turns out to drop its props.
  const [isDropped, setIsDropped] = React.useState(false);
  const outerRef = refOf(outer);
  const ref = React.useMemo(() => {
    const check = (heading: Element | null): void => {
      if (heading && !heading.querySelector(TRIGGER)) setIsDropped(true);
    };
    return mergeRefs([check, outerRef]);
  }, [outerRef]);

  if (!trigger) return null;

  const wire = (button: Part): Part => {
    const defaults: Props = button.type === 'button' ? {} : { role: 'button', tabIndex: 0 };
    // A component may render a `<button>`, which with no type would submit the form around it.
    if (button.type === 'button' || typeof button.type !== 'string') defaults.type = 'button';
    const wiring = {
      className: 'ap-collapsible-trigger',
      'aria-expanded': open,
      'aria-controls': panelId,
      onClick({ currentTarget, defaultPrevented, nativeEvent }: React.SyntheticEvent) {
        if (!defaultPrevented && !currentTarget.matches('[aria-disabled=true],[disabled]'))
          setOpen(!open, nativeEvent);
      },
      onKeyDown(event: React.KeyboardEvent<HTMLElement>) {
        const { currentTarget, defaultPrevented, target, key } = event;
        const isPress = currentTarget === target && (key === 'Enter' || key === ' ');
        if (defaultPrevented || !isPress || currentTarget.matches('button')) return;
        event.preventDefault();
        currentTarget.click();
      },
    };
    return React.cloneElement(button, mergeProps(mergeProps(defaults, button.props), wiring));
  };

  const wired = wireInside(outer, wire, !isDropped);
  return wired && isHeading(outer) ? React.cloneElement(wired, { ref }) : (wired ?? wire(outer));
}

const isHeading = ({ type }: Part): boolean => typeof type === 'string' && /^h\d$/.test(type);

/** The same element with the button inside it wired, if it is only a holder for one. */
function wireInside(
  outer: Part,
  wire: (button: Part) => Part,
  mayGuess: boolean,
): Part | undefined {
  // Not `Children`, which throws on the objects that some components take.
  const parts = [resolveLazy(outer.props.children as ReactNode)].flat();
  const isAlone = parts.filter(Boolean).length < 2;
  // A bar with a title and a small button of its own is the trigger as a whole.
  if (outer.type === 'button' || !(isAlone || isHeading(outer))) return undefined;
  for (const part of parts) {
    if (!React.isValidElement<Props>(part)) continue;
    const isButton =
      part.type === 'button' ||
      wrapsChild(outer) ||
      (mayGuess && isAlone && isHeading(outer) && typeof part.type !== 'string');
    const wired = wireInside(part, wire, mayGuess) ?? (isButton && wire(part));
    if (wired)
      return React.cloneElement(outer, {}, ...parts.map((each) => (each === part ? wired : each)));
  }
  return undefined;
}

/** Where the focus goes from a panel that shuts, if it came from nowhere else. */
export function triggerBefore({ previousElementSibling: holder }: Element): FocusOrigins {
  return [holder?.querySelector(TRIGGER), holder];
}
