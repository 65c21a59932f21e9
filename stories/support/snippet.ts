import type { StoryContext } from '@storybook/react-vite';

function attribute([name, value]: [string, unknown]) {
  if (value === true) return name;
  return typeof value === 'string' ? `${name}="${value}"` : `${name}={${JSON.stringify(value)}}`;
}

/**
 * Story parameters that show the controls' values as the JSX to paste, without the scaffolding
 * that surrounds a playground.
 */
export function snippet(name: string, { fixed = '', children = '…' } = {}) {
  const transform = (_: string, { args }: StoryContext) => {
    const set = Object.entries(args).filter(([, value]) => value !== undefined);
    const tag = [name, fixed, ...set.map(attribute)].filter(Boolean).join(' ');
    return `<${tag}>\n  ${children}\n</${name}>`;
  };
  return { docs: { source: { transform, language: 'tsx' } } };
}
