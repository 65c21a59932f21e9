import type { ElementType } from 'react';
import type { StoryObj } from '@storybook/react-vite';
import { DeployCard } from './DeployCard';
import { snippet } from './snippet';
import { Toggle } from './Toggle';

/** Unset, so that they have controls and yet the toolbar's motion theme applies. */
export const timingArgs = { duration: undefined, easing: undefined, delay: undefined };

/** A story that shows and hides a card with a transition whose props come from the controls. */
export function playground(name: string, Component: ElementType, args: object = {}): StoryObj {
  return {
    args: { ...args, ...timingArgs, appear: undefined, keepMounted: undefined },
    parameters: snippet(name, { fixed: 'show={show}' }),
    // The key replays the entrance whenever a control changes.
    render: (props) => (
      <Toggle key={JSON.stringify(props)}>
        {(show) => (
          <Component {...props} show={show}>
            <DeployCard />
          </Component>
        )}
      </Toggle>
    ),
  };
}
