import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    languageOptions: {globals: {...globals.browser, L: 'readonly'}},
    rules: {
      'eqeqeq': 'error',
      'max-lines': ['error', 200],
      'max-lines-per-function': ['error', 50],
      'no-eval': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-properties': ['error',
        ...['innerHTML', 'insertAdjacentHTML'].map(property => ({property, message: 'Users\' text must stay text: use element().'}))],
    },
  },
  {
    files: ['cake-io/**/report/page/**'],
    rules: {
      'no-restricted-imports': ['error', {
        patterns: [{regex: '^\\.', message: 'A module in a data URL has no folder. Import it by its path from the page\'s folder.'}],
      }],
    },
  },
];
