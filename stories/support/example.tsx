import type { ComponentType } from 'react';
import type { StoryObj } from '@storybook/react-vite';
import { stylesheetOf, withStylesheets } from './files';

/** A story whose shown code is the very file that runs, so the two cannot drift apart. */
export function example(Example: ComponentType, code: string, css?: string): StoryObj {
  return {
    render: () => <Example />,
    parameters: {
      ...stylesheetOf(code, css),
      controls: { disable: true },
      docs: { source: { code: withStylesheets(code, css), language: 'tsx' } },
    },
  };
}
