import { EventEmitter, once } from 'node:events';

// A page and a route handler are bundled apart, so they meet on the global object.
const shared = globalThis as { gate?: EventEmitter };
const gate = (shared.gate ??= new EventEmitter());

/** Holds a Server Component back until the test asks for `/release`. */
export const released = () => once(gate, 'release');
export const release = () => gate.emit('release');
