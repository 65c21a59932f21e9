import * as kit from 'afterpaint';
import * as React from 'react';
import type { Part } from './model';

export const OWN_CSS = `
  .ap-transition { transition: opacity var(--ap-duration) linear }
  .ap-transition:is([data-phase=beforeEnter], [data-phase=exiting]) { opacity: 0 }`;

export const THROWN = 'thrown by the app';

/** What the callbacks of one mounted transition were told, and how often it was asked to show. */
export interface Log {
  id: number;
  calls: string[];
  /** Callbacks cannot be told of each step while React has their component hidden. */
  maySleep: boolean;
  shows: number;
  isMounted: boolean;
}

export const Logs = React.createContext(new Set<Log>());

export const STALE = 'read what the store no longer has';

/** The ids of the parts that the app renders now. */
export const Store = React.createContext(new Set<number>());

/** Like a selector, it throws if it renders once its part has been removed. */
function Reader({ id }) {
  if (!React.useContext(Store).has(id)) throw new Error(STALE);
  return null;
}

const never = new Promise(() => {});
function Suspend({ when }) {
  if (when) throw never;
  return null;
}

const TRANSITIONS = {
  fade: kit.FadeIn,
  slide: kit.SlideIn,
  scale: kit.ScaleIn,
  'own css': kit.Transition,
  collapsible: kit.Collapsible,
  target: (props) => (
    <kit.Transition
      {...props}
      from={{ opacity: 0, x: 9 }}
      to={{ x: props.children[2].length * 5 }}
    />
  ),
  space: (props) => <kit.SlideIn {...props} keepSpace />,
  'fading panel': ({ show, ...props }) => (
    <kit.Collapsible {...props} {...(show !== undefined && { open: show })} fade />
  ),
};
const WRAPPERS = {
  presence: kit.Presence,
  list: kit.AnimatedList,
  stagger: kit.Stagger,
  autosize: kit.AutoSize,
  layout: kit.AnimatedLayout,
  plain: 'div',
};

export function Tree({ part, maySleep = false }: { part: Part; maySleep?: boolean }) {
  const { kind, on, freezes: freeze } = part;
  const mode = part.follows ? 'crossfade' : 'out-in';
  const sleeps = maySleep || kind === 'suspense' || kind === 'activity';
  const children = part.children
    .filter((child) => !child.isRemoved)
    .map((child) => <Tree key={child.id} part={child} maySleep={sleeps} />);

  if (kind in TRANSITIONS) return <Logged {...{ part, maySleep, children }} />;
  if (kind === 'page') {
    return (
      <kit.PageTransition page={children[0]?.key ?? 'none'} {...{ mode }}>
        {children[0]}
      </kit.PageTransition>
    );
  }
  if (kind === 'list' || kind === 'presence')
    return React.createElement(WRAPPERS[kind], { freeze }, children);
  if (kind in WRAPPERS) return React.createElement(WRAPPERS[kind], null, children);
  if (kind === 'swap') {
    return <kit.Swap {...{ mode, freeze }}>{children[0]}</kit.Swap>;
  }
  if (kind === 'number')
    return (
      <div>
        <kit.AnimatedNumber value={on ? 100 : 0} from={50} />
        {children}
      </div>
    );
  if (kind === 'shared') {
    return (
      <div>
        <kit.SharedElement
          key={String(on)}
          name={`part-${part.id}`}
          style={{ width: on ? 90 : 40 }}
          children="Card"
        />
        {children}
      </div>
    );
  }
  if (kind === 'display') return <div style={{ display: on ? 'block' : 'none' }}>{children}</div>;
  // React 18 has no Activity, and gets a second Suspense.
  if (kind === 'activity' && React.Activity) {
    return <React.Activity mode={on ? 'visible' : 'hidden'}>{children}</React.Activity>;
  }
  return (
    <React.Suspense>
      {children}
      <Suspend when={!on} />
    </React.Suspense>
  );
}

function Logged({ part: { kind, id, on, follows, keepMounted, throws }, maySleep, children }) {
  const logs = React.useContext(Logs);
  const [log] = React.useState({ id, calls: [], maySleep, shows: 0, isMounted: false });
  const wasOn = React.useRef(false);
  React.useLayoutEffect(() => {
    logs.add(log);
    if (on && !wasOn.current) log.shows++;
    if (follows) log.shows = Infinity;
    wasOn.current = on;
    log.isMounted = true;
    return () => void (log.isMounted = false);
  });

  const note = (call: string) => {
    log.calls.push(call);
    if (throws) throw new Error(THROWN);
  };
  const Kit = TRANSITIONS[kind];
  return (
    <Kit
      id={`part-${id}`}
      {...{ [kind === 'collapsible' ? 'open' : 'show']: follows ? undefined : on }}
      keepMounted={keepMounted || undefined}
      onPhaseChange={note}
      onEntered={() => note('onEntered')}
      onExited={() => note('onExited')}
    >
      {id}
      {id % 2 === 1 && <Reader id={id} />}
      {children}
    </Kit>
  );
}
