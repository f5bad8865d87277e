import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', 'release', 'coverage', 'test-results', 'playwright-report', '**/*.generated.ts']),
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    rules: {
      eqeqeq: 'error',
      'no-alert': 'error',
      'vue/no-v-html': 'error',
      // An optional prop's type already says that it may be undefined.
      'vue/require-default-prop': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: {
      // vue-tsc knows the DOM's names and types.
      'no-undef': 'off',
      // Words go through `t`. What is allowed reads the same in every language.
      'vue/no-bare-strings-in-template': [
        'error',
        {
          allowlist: ['VFD Studio', '/U\\+[\\dA-F-]+/', '/\\b(?:[A-Z]|mm|ms|s|High|Low)\\b/', '/[^A-Za-z]/'],
          attributes: {
            '/.+/': ['label', 'aria-label', 'title', 'placeholder', 'alt', 'hint', 'text', 'description'],
          },
        },
      ],
    },
  },
  {
    files: ['**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['**/*.test.ts', 'e2e/**', 'test-support/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Playwright requires a fixture's first parameter to be a pattern, even an empty one.
      'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }],
    },
  },
);
