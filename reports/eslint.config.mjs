import js from '@eslint/js';
import globals from 'globals';

export default [
  {ignores: ['target/']},
  js.configs.recommended,
  {
    // Classic scripts, because browsers refuse modules on file://.
    files: ['src/**/*.js'],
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
];
