import type { ComponentType } from 'react';
import type { StoryObj } from '@storybook/react-vite';

/** A story whose shown code is the very file that runs, so the two cannot drift apart. */
export function example(Example: ComponentType, code: string, css?: string): StoryObj {
  return {
    render: () => <Example />,
    parameters: { css, controls: { disable: true }, docs: { source: { code, language: 'tsx' } } },
  };
}
