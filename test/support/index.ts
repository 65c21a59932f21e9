export * from './activity';
export { takeMessages } from './console';
export * from './frames';
export * from './mount';
export * from './serve';
