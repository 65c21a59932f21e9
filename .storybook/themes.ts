import { create } from 'storybook/theming';

const shared = {
  brandTitle: 'afterpaint',
  fontBase: 'Inter, system-ui, sans-serif',
  fontCode: 'ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace',
  appBorderRadius: 10,
  inputBorderRadius: 6,
};

/** Storybook's own chrome. It computes with these colours, so they cannot be CSS variables. */
export const themes = {
  light: create({
    ...shared,
    base: 'light',
    colorSecondary: '#5145e5',
    barSelectedColor: '#5145e5',
    barHoverColor: '#5145e5',
    appBg: '#f6f6f9',
    appContentBg: '#ffffff',
    appPreviewBg: '#ffffff',
    appBorderColor: '#e2e2ea',
    textColor: '#1a1a24',
    textMutedColor: '#5e5e70',
  }),
  dark: create({
    ...shared,
    base: 'dark',
    colorSecondary: '#918ce0',
    barSelectedColor: '#a9a3ff',
    barHoverColor: '#a9a3ff',
    appBg: '#101016',
    appContentBg: '#16161d',
    appPreviewBg: '#16161d',
    appBorderColor: '#30303d',
    barBg: '#16161d',
    inputBg: '#101016',
    textColor: '#ededf3',
    textMutedColor: '#a3a3b5',
  }),
};
