import type { Preview } from '@storybook/react-vite';

export interface Globals {
  theme: 'light' | 'dark';
  motion: string;
  slowdown: string;
  reducedMotion: 'user' | 'always' | 'never';
  direction: 'ltr' | 'rtl';
}

export const initialGlobals: Globals = {
  theme: 'light',
  motion: 'default',
  slowdown: '1',
  reducedMotion: 'user',
  direction: 'ltr',
};

const menu = (description: string, icon: string, titles: Record<string, string>) => ({
  description,
  toolbar: {
    icon,
    dynamicTitle: true,
    items: Object.entries(titles).map(([value, title]) => ({ value, title })),
  },
});

export const globalTypes = {
  theme: menu('Colour scheme', 'mirror', { light: 'Light', dark: 'Dark' }),
  motion: menu('Motion theme, made only of CSS variables', 'paintbrush', {
    default: 'Default motion',
    snappy: 'Snappy',
    gentle: 'Gentle',
    playful: 'Playful',
    spring: 'Spring',
  }),
  slowdown: menu('Slow motion', 'timer', { 1: 'Full speed', 4: '4× slower', 10: '10× slower' }),
  reducedMotion: menu('Reduced motion', 'accessibility', {
    user: 'System motion',
    always: 'Reduced motion',
    never: 'Full motion',
  }),
  direction: menu('Writing direction', 'transfer', { ltr: 'LTR', rtl: 'RTL' }),
} as Preview['globalTypes'];
