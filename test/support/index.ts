export * from './activity';
export { takeMessages } from './console';
export * from './frames';
export * from './mount';
export * from './serve';

export const isWebKit = /^Apple/.test(navigator.vendor);
