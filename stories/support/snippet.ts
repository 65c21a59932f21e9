import type { Args, StoryContext } from '@storybook/react-vite';

function attribute([name, value]: [string, unknown]) {
  if (value === true) return name;
  return typeof value === 'string' ? `${name}="${value}"` : `${name}={${JSON.stringify(value)}}`;
}

/** A JSX tag that begins with `start` and has an attribute for each arg that is set. */
export function openingTag(start: string, args: Args) {
  const set = Object.entries(args).filter(([, value]) => value !== undefined);
  return `<${[start, ...set.map(attribute)].join(' ')}>`;
}

/** Story parameters that show the code which `write` makes of the controls' values. */
export function source(write: (args: Args) => string) {
  const transform = (_: string, { args }: StoryContext) => write(args);
  return { docs: { source: { transform, language: 'tsx' } } };
}

/**
 * Story parameters that show the controls' values as the JSX to paste, without the scaffolding
 * that surrounds a playground.
 */
export function snippet(name: string, { fixed = '', children = '…' } = {}) {
  const start = `${name} ${fixed}`.trim();
  return source((args) => `${openingTag(start, args)}\n  ${children}\n</${name}>`);
}
