// The engine, as the other folders see it. Like `utils`, it is not for Server Components.
export * from './afterPaint';
export * from './batch';
export * from './context';
export * from './controller';
export * from './frameLoop';
export * from './playback';
export * from './props';
export * from './settings';
export * from './steps';
export * from './table';
export * from './types';
export * from './useController';
