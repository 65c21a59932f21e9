import { createElement, type ElementType } from 'react';

type Props = Record<string, unknown>;

/** Whether no state in the browser could bring the content out, and nothing keeps it in the DOM. */
function isGone(props: Props): boolean {
  const { show, open, defaultOpen, trigger, keepMounted } = props;
  if (keepMounted || props.keepSpace || props.collapsedSize || props.hiddenUntilFound) return false;
  if ('show' in props) return !show;
  // A trigger opens a panel that holds its own state, and keeps one that has been open.
  if (trigger && (open === undefined || keepMounted !== false)) return false;
  return ['open', 'defaultOpen', 'trigger'].some((name) => name in props) && !(open ?? defaultOpen);
}

/** A Server Component that renders a transition. As with `&&`, hidden content is not sent to the browser. */
export const withoutHidden = <Client extends ElementType>(Transition: Client): Client =>
  function ServerTransition(props: Props) {
    const { children: _, dangerouslySetInnerHTML: _html, ...empty } = props;
    return createElement(Transition, isGone(props) ? empty : props);
  } as Client;
