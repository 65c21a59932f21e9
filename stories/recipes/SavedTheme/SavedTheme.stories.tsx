import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { SavedTheme as Demo } from './SavedTheme';
import css from './SavedTheme.css?raw';
import code from './SavedTheme.tsx?raw';

/**
 * A layout effect applies the saved theme before React's first frame is painted. HTML from a server
 * is painted before React has even loaded, so there the page also needs `ThemeScript` in its `<head>`,
 * and `suppressHydrationWarning` on `<html>` for the attribute that it adds.
 */
export default { title: 'Recipes/Saved theme' } satisfies Meta;

/** Pick a theme, then reload the page. */
export const SavedTheme = example(Demo, code, css);
