import {
  cloneElement,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { mergeProps, singleElementOf, type Props } from '../../shared/props';

/** Wires `trigger` as the disclosure button of a panel. Text gets a `<button>` around it. */
export function renderTrigger(
  trigger: ReactNode,
  panelId: string,
  open: boolean,
  toggle: () => void,
): ReactElement {
  const element = singleElementOf(trigger) ?? <button>{trigger}</button>;
  const defaults: Props =
    element.type === 'button' ? { type: 'button' } : { role: 'button', tabIndex: 0 };
  const wiring: Props = {
    className: 'ap-collapsible-trigger',
    'aria-expanded': open,
    'aria-controls': panelId,
    onClick: (event: SyntheticEvent) => event.defaultPrevented || toggle(),
    onKeyDown: clickLikeAButton,
  };
  return cloneElement(element, mergeProps({ ...defaults, ...(element.props as Props) }, wiring));
}

function clickLikeAButton(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget } = event;
  if (target !== currentTarget || currentTarget.matches('button') || event.defaultPrevented) return;
  if (key !== 'Enter' && key !== ' ') return;
  event.preventDefault();
  currentTarget.click();
}
