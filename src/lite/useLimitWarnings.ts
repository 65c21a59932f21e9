import type { CoreTransitionProps } from '../core/props';
import { StarterContext } from '../features/stagger';
import { EnclosingContext } from '../shared/hooks';
import { wrapsChild, type AsProp, type Props } from '../shared/props';
import { React, type ReactElement, type ReactNode } from '../shared/react';
import { warn } from '../shared/warn';

/** Whether a transition of this entry that has a `show` of its own lies around a component. */
const LeaderContext = /* @__PURE__ */ React.createContext(false);

/** For development: tells the transitions inside whether they would follow this one. */
export function Leader(props: { leads: boolean; children?: ReactNode }): ReactElement {
  const value = React.useContext(LeaderContext) || props.leads;
  return React.createElement(LeaderContext.Provider, { value }, props.children);
}

const LEFT_OUT = ['inView', 'keepSpace', 'orientation', 'collapsedSize', 'hiddenUntilFound'];

/**
 * For development: warns of what only the full entry does, and takes its props out of `rest`.
 * @param rest The props that are about to reach the element.
 * @param child With `asChild`, the element that gets them.
 */
export function useLimitWarnings(
  name: string,
  { show, as }: CoreTransitionProps & AsProp,
  rest: Props,
  child: ReactElement<Props> | undefined,
): void {
  const fix = `Use import { ${name} } from 'afterpaint'.`;
  const complain = (fault: string): void =>
    warn(name, `${fault}, which afterpaint/lite leaves out. ${fix}`);
  for (const prop of LEFT_OUT) {
    if (rest[prop] && rest[prop] !== 'vertical') complain(`it is given ${prop}`);
    delete rest[prop];
  }
  const tag = child?.type ?? as;
  if (tag === 'dialog' || (child?.props ?? rest).popover) complain('it is a dialog or a popover');
  if (tag === 'tr' && name === 'Collapsible') complain('it is a table row');
  if (child && wrapsChild(child)) complain('asChild has to reach through a Tooltip');

  const outer = React.useContext(EnclosingContext);
  const hasLeader = React.useContext(LeaderContext) || (outer && !outer.leadsNothing);
  if (hasLeader && show === undefined) {
    const prop = name === 'Collapsible' ? 'open' : 'show';
    complain(`with no ${prop} of its own it would follow the transition around it`);
  }
  if (React.useContext(StarterContext)) complain('it would take its turn in a Stagger');
}
