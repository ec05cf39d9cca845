import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    // Classic scripts, because browsers refuse modules on file://.
    files: ['reports/src/**/*.js'],
    languageOptions: {sourceType: 'script', globals: globals.browser},
    rules: {
      'curly': 'error',
      'eqeqeq': 'error',
      'no-eval': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'strict': ['error', 'global'],
      'no-restricted-properties': ['error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'write'].map(
            (property) => ({property, message: 'Build nodes with h(), so that text stays text.'})),
      ],
    },
  },
  {
    // The workers and hosts that the adapters run on Node.js; lint them from the project's root.
    files: ['harness/adapters/src/**/*.{js,cjs,mjs}', 'examples/worker/*.mjs'],
    languageOptions: {globals: globals.node},
    rules: {'curly': 'error', 'eqeqeq': 'error', 'no-var': 'error', 'prefer-const': 'error'},
  },
];
