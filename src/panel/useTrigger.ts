'use client';
import {
  cloneElement,
  createElement,
  isValidElement,
  useMemo,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import type { FocusOrigins } from '../shared/focus';
import {
  mergeProps,
  refOf,
  resolveLazy,
  singleElementOf,
  wrapsChild,
  type Props,
} from '../shared/props';
import { mergeRefs } from '../shared/refs';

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
  const outer = singleElementOf(trigger) ?? createElement<Props>('button', null, trigger);
  // A component in a heading is taken for its button, unless it turns out to drop its props.
  const [isDropped, setIsDropped] = useState(false);
  const outerRef = refOf(outer);
  const ref = useMemo(() => {
    const check = (heading: Element | null): void => {
      if (heading && !heading.querySelector(TRIGGER)) setIsDropped(true);
    };
    return mergeRefs([check, outerRef]);
  }, [outerRef]);

  if (!trigger) return null;

  const wire = (button: Part): Part => {
    const defaults =
      button.type === 'button' ? { type: 'button' } : { role: 'button', tabIndex: 0 };
    const wiring = {
      className: 'ap-collapsible-trigger',
      'aria-expanded': open,
      'aria-controls': panelId,
      onClick(event: SyntheticEvent) {
        if (
          event.defaultPrevented ||
          event.currentTarget.matches('[aria-disabled=true],[disabled]')
        )
          return;
        setOpen(!open, event.nativeEvent);
      },
      onKeyDown(event: KeyboardEvent<HTMLElement>) {
        if (event.defaultPrevented || event.currentTarget.matches('button')) return;
        if (event.currentTarget !== event.target || (event.key !== 'Enter' && event.key !== ' '))
          return;
        event.preventDefault();
        event.currentTarget.click();
      },
    };
    return cloneElement(button, mergeProps({ ...defaults, ...button.props }, wiring));
  };

  const wired = wireInside(outer, wire, !isDropped);
  return wired && isHeading(outer) ? cloneElement(wired, { ref }) : (wired ?? wire(outer));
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
  for (const [index, part] of parts.entries()) {
    if (!isValidElement<Props>(part)) continue;
    const isButton =
      part.type === 'button' ||
      wrapsChild(outer) ||
      (mayGuess && isAlone && isHeading(outer) && typeof part.type !== 'string');
    const wired = wireInside(part, wire, mayGuess) ?? (isButton && wire(part));
    if (wired) return cloneElement(outer, {}, ...parts.with(index, wired));
  }
  return undefined;
}

/** Where the focus goes from a panel that shuts, if it came from nowhere else. */
export function triggerBefore({ previousElementSibling: holder }: Element): FocusOrigins {
  return [holder?.querySelector(TRIGGER), holder];
}
