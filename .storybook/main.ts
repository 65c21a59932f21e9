import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import { apiPlugin } from './docs/api-plugin.ts';

const path = (file: string) => fileURLToPath(new URL(file, import.meta.url));

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  // Apart from preview.tsx, so that tests can load the preview without the docs machinery.
  previewAnnotations: (entries = []) => [...entries, path('docs/annotations.ts')],
  core: { disableTelemetry: true, enableCrashReports: false, disableWhatsNewNotifications: true },
  features: {
    actions: false,
    backgrounds: false,
    // It reads styles after each change to the DOM, which repairs the faults that stories show.
    highlight: false,
    interactions: false,
    measure: false,
    outline: false,
    changeDetection: false,
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
  },
  // Docgen documents components only; the API plugin also covers hooks.
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({
    ...vite,
    plugins: [...(vite.plugins ?? []), apiPlugin(path('../src/index.ts'))],
  }),
};

export default config;
