let messages: string[] = [];

/** Collects warnings and errors. A test fails if it ends with any that it has not taken. */
export function captureConsole() {
  const { warn, error } = console;
  const text = (part) =>
    part instanceof ErrorEvent ? `${part.message} ${part.error?.stack}` : part;
  console.warn = console.error = (...parts) => void messages.push(parts.map(text).join(' '));
  // With a listener in place, Vitest logs an uncaught error rather than fail the whole run.
  const onError = (event: ErrorEvent) => event.preventDefault();
  addEventListener('error', onError);
  return () => {
    Object.assign(console, { warn, error });
    removeEventListener('error', onError);
  };
}

/** The warnings and errors since the last call. */
export function takeMessages() {
  const taken = messages;
  messages = [];
  return taken;
}
