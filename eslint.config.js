import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** What each folder may import from the others. Anything else is denied. */
const MAY_IMPORT = {
  os: [],
  content: ['os'],
  protocol: ['os', 'content'],
  view: ['os', 'content', 'protocol'],
  app: ['os', 'content', 'protocol', 'view'],
  server: ['os', 'content', 'protocol'],
  zygote: ['os', 'protocol'],
  display: ['os', 'content', 'protocol'],
  device: ['os', 'content', 'protocol', 'display'],
  tooling: ['os', 'content', 'protocol'],
  testing: ['os', 'content', 'protocol', 'device', 'tooling'],
  launcher: ['os', 'content', 'protocol', 'app', 'display', 'device'],
};
const FOLDERS = Object.keys(MAY_IMPORT);
const TESTS = ['**/*.test.ts', 'e2e/**', 'framework/simulation/**'];

const deny = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const denied = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const storage = folder === 'server' ? '' : '|^idb-keyval$';
  return {
    files: [folder === 'launcher' ? 'launcher/**' : `framework/${folder}/**`],
    ignores: TESTS,
    rules: deny(
      `^(\\.\\./)+(framework/)?(${denied.join('|')})/${storage}`,
      `${folder} may import only from: ${allowed.join(', ') || 'itself'}.`,
    ),
  };
});

export default defineConfig(
  { ignores: ['dist', '**/gen', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layers,
  {
    files: ['sample-apps/**'],
    rules: deny(
      '/(framework|launcher)/|^tabdroid/',
      'An app imports tabdroid and npm packages only.',
    ),
  },
  {
    files: ['e2e/**'],
    // It measures Binder itself, which is not public.
    ignores: ['e2e/bench/page/workers/binder-ends.ts'],
    rules: deny('/(framework|launcher)/', 'End-to-end tests use the public entry points only.'),
  },
);
