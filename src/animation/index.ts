// Keyframes, timing and the theme, as the other folders see them. `spring` is an export of its own.
export * from './animate';
export * from './checks';
export * from './cssPlayer';
export * from './keyframePlayer';
export * from './retarget';
export * from './scale';
export * from './segment';
export * from './shorthands';
export * from './slide';
export * from './theme';
export * from './timing';
export * from './userKeyframes';
