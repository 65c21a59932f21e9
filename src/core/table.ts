/** Where an element is in its life. The element carries it as `data-phase`. */
export type Phase = 'unmounted' | 'beforeEnter' | 'entering' | 'entered' | 'exiting' | 'exited';

/** Hidden is one state. It is reported as `unmounted` unless the element is kept in the DOM. */
export type State = Exclude<Phase, 'unmounted'>;

/** `rewind` makes an element that is out of sight ready for another entrance. */
export type PhaseEvent = 'show' | 'hide' | 'painted' | 'end' | 'rewind';

// prettier-ignore
const TABLE: Record<State, Partial<Record<PhaseEvent, State>>> = {
  exited:      { show: 'beforeEnter' },
  beforeEnter: { hide: 'exited',   painted: 'entering' },
  entering:    { hide: 'exiting',  end: 'entered',  rewind: 'beforeEnter' },
  entered:     { hide: 'exiting',  rewind: 'beforeEnter' },
  exiting:     { show: 'entering', end: 'exited' },
};

/** An event that a state does not list changes nothing. */
export const nextState = (state: State, event: PhaseEvent): State => TABLE[state][event] ?? state;

export const isAtRest = (state: State): boolean => state === 'entered' || state === 'exited';
