let messages: string[] = [];

/** Collects warnings and errors. A test fails if it ends with any that it has not taken. */
export function captureConsole() {
  const { warn, error } = console;
  const onError = (event: ErrorEvent) => {
    messages.push(event.message);
    event.preventDefault();
  };
  console.warn = console.error = (...parts) => void messages.push(parts.join(' '));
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
