import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of `src`. Each may import only from those before it. */
const LAYERS = [
  'utils',
  'core',
  'animation',
  'layout',
  'plugins',
  'transition',
  'presence',
  'collapsible',
  'list',
  'morph',
  'tooltip',
  'textarea',
  'number',
  'scroll',
  'measure',
  'paint',
  'hooks',
];

function importsPointOneWay(layer, position) {
  // The entry points re-export every layer, so they count as coming last.
  const later = [...LAYERS.slice(position + 1), 'index', 'lite', 'testing'].join('|');
  const pattern = {
    regex: `^(\\.\\./)+(${later})([/.]|$)|^\\.\\./?$|^afterpaint(/|$)`,
    message: `Imports point one way, to an earlier folder: ${LAYERS.join(' < ')}.`,
  };
  return {
    files: [`src/${layer}/**/*.{ts,tsx}`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', 'storybook-static', 'test/libraries/samples']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { 'react-hooks': reactHooks },
    rules: {
      // Not the plugin's preset: its React Compiler rules forbid the mutable controllers that keep
      // phases out of React state.
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': [
        'error',
        { additionalHooks: '^(useAfterPaintEffect|useIsomorphicLayoutEffect)$' },
      ],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.{js,jsx,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-redeclare': ['error', { builtinGlobals: false }] },
  },
  LAYERS.map(importsPointOneWay),
);
