import { DocsRenderer } from '@storybook/addon-docs';
import type { ReactRenderer } from '@storybook/react-vite';

/**
 * Renders each page once. Storybook's own renderer remounts the page on every toolbar change, just
 * as its stories are rendering again, and a story torn down in mid-render reloads the whole frame.
 */
export function renderer(): DocsRenderer<ReactRenderer> {
  const { render, unmount } = new DocsRenderer<ReactRenderer>();
  let shown: unknown;

  return {
    unmount,
    async render(context, parameters, element) {
      if (context === shown) return;
      shown = context;
      await render(context, parameters, element);
    },
  };
}
