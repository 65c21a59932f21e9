'use client';
import {
  cloneElement,
  isValidElement,
  useCallback,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import {
  isEmpty,
  mergeProps,
  refOf,
  resolveLazy,
  singleElementOf,
  wrappedBy,
  type Props,
} from '../../shared/props';
import { useMergedRef } from '../../shared/useMergedRef';

export const TRIGGER = '.ap-collapsible-trigger';

type Part = ReactElement<Props>;

interface TriggerProps {
  children: ReactNode;
  /** Given while the panel is in the DOM. */
  panelId: string | undefined;
  open: boolean;
  toggle: (event: Event) => void;
}

/** Wires the disclosure button of a panel. Text gets a `<button>` around it. */
export function Trigger({ children, panelId, open, toggle }: TriggerProps): ReactElement {
  const outer = singleElementOf(children) ?? <button>{children}</button>;
  // A component in a heading is taken for its button, unless it turns out to drop its props.
  const [isDropped, setIsDropped] = useState(false);
  const check = useCallback((heading: Element | null) => {
    if (heading && !heading.querySelector(TRIGGER)) setIsDropped(true);
  }, []);
  const ref = useMergedRef(check, refOf(outer));

  const wire = (button: Part): Part => {
    const defaults: Props =
      button.type === 'button' ? { type: 'button' } : { role: 'button', tabIndex: 0 };
    const wiring: Props = {
      className: TRIGGER.slice(1),
      'aria-expanded': open,
      'aria-controls': panelId,
      onClick: ({ currentTarget, defaultPrevented, nativeEvent }: SyntheticEvent) => {
        const isDisabled = currentTarget.matches('[aria-disabled=true],[disabled]');
        if (!defaultPrevented && !isDisabled) toggle(nativeEvent);
      },
      onKeyDown: clickLikeAButton,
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
  const wrapped = wrappedBy(outer);
  if (wrapped) return cloneElement(outer, {}, wireInside(wrapped, wire, mayGuess) ?? wire(wrapped));

  // Not `Children`, which throws on the objects that some components take.
  const parts = [resolveLazy(outer.props.children as ReactNode)].flat();
  const isAlone = parts.filter((part) => !isEmpty(part)).length < 2;
  // A bar with a title and a small button of its own is the trigger as a whole.
  if (outer.type === 'button' || !(isAlone || isHeading(outer))) return undefined;
  for (const [index, part] of parts.entries()) {
    if (!isValidElement<Props>(part)) continue;
    const isGuess = mayGuess && isAlone && isHeading(outer) && typeof part.type !== 'string';
    const wired =
      part.type === 'button'
        ? wire(part)
        : (wireInside(part, wire, mayGuess) ?? (isGuess && wire(part)));
    if (wired) return cloneElement(outer, {}, ...parts.with(index, wired));
  }
  return undefined;
}

function clickLikeAButton(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget } = event;
  if (target !== currentTarget || currentTarget.matches('button') || event.defaultPrevented) return;
  if (key !== 'Enter' && key !== ' ') return;
  event.preventDefault();
  currentTarget.click();
}
