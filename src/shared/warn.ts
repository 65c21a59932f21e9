const warned = new Set<string>();

/** Warns once per message. Guard each call with `NODE_ENV`, so that its text stays out of production. */
export function warn(component: string, message: string): void {
  const text = `afterpaint: ${component}: ${message}`;
  if (!warned.has(text)) console.warn(text);
  warned.add(text);
}

/** A value as its author would have typed it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (value === null || typeof value !== 'object') return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

type Named = { displayName?: string; name?: string };

/** A component as its author would have typed it. */
export function quoteComponent(type: unknown): string {
  const { displayName, name, render } = type as Named & { render?: Named };
  return `<${displayName || name || render?.name || 'Anonymous'}>`;
}
