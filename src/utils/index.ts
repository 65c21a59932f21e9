// What the other folders take from this one. A module that a Server Component runs, such as
// `spring`, imports single files instead, since some of these need React's client side.
export * from './basics';
export * from './BeforeCommit';
export * from './dom';
export * from './focus';
export * from './foreignProps';
export * from './holdRemoval';
export * from './hooks';
export * from './internals';
export * from './props';
export * from './react';
export * from './useWarnings';
export * from './warn';
