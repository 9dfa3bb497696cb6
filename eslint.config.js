import js from '@eslint/js'
import solid from 'eslint-plugin-solid/configs/typescript'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'

const fronts = ['desktop', 'browser', 'cli']

/** For each folder of main/, the others that it may not import. */
const forbidden = {
  shared: [
    ...fronts,
    'api',
    'classroom',
    'course',
    'practice',
    'explain',
    'progress',
    'project',
    'prove',
    'typechecker',
    'files',
    'machine',
  ],
  files: [
    ...fronts,
    'api',
    'classroom',
    'course',
    'practice',
    'explain',
    'progress',
    'project',
    'prove',
    'typechecker',
  ],
  machine: [
    ...fronts,
    'api',
    'classroom',
    'course',
    'practice',
    'explain',
    'progress',
    'project',
    'prove',
    'typechecker',
  ],
  typechecker: [
    ...fronts,
    'api',
    'classroom',
    'course',
    'practice',
    'explain',
    'progress',
    'project',
    'prove',
  ],
  explain: [...fronts, 'api', 'classroom', 'course', 'practice', 'progress', 'project', 'prove'],
  prove: [...fronts, 'api', 'classroom', 'course', 'practice', 'progress', 'project'],
  practice: [...fronts, 'api', 'classroom', 'course', 'progress', 'project'],
  course: [...fronts, 'api', 'classroom', 'progress', 'project'],
  progress: [...fronts, 'api', 'classroom', 'course', 'practice', 'explain', 'project', 'prove'],
  classroom: [...fronts, 'api', 'project'],
  project: [...fronts, 'api', 'classroom', 'course', 'practice', 'progress'],
  api: fronts,
  browser: ['desktop', 'cli'],
  desktop: ['browser', 'cli'],
  cli: ['desktop'],
}

const restrict = (files, patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

const layers = Object.entries(forbidden).map(([layer, others]) =>
  restrict(
    [`main/${layer}/**`],
    [
      {
        regex: `^(\\.\\./)+(${[...others, 'renderer', 'scripts', 'test'].join('|')})(/|$)`,
        message: 'Imports point one way: the fronts call main/api, which calls the rest.',
      },
      ...(layer === 'desktop'
        ? []
        : [{ regex: '^electron$', message: 'Only main/desktop knows Electron.' }]),
      ...(layer === 'explain' || layer === 'shared'
        ? [{ regex: '^node:', message: 'This folder holds only pure functions.' }]
        : []),
    ],
  ),
)

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', '.toolchain', 'lessons']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // tsc knows the globals.
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{main,renderer,scripts}/**/*.{ts,tsx}', '*.config.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['{main,scripts}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "CallExpression:matches([callee.name=/^rm(dir)?(Sync)?$/], [callee.property.name=/^rm(dir)?(Sync)?$/]) Property[key.name='recursive']",
          message: 'On Windows this can empty the target of a link. Use removeTree.',
        },
      ],
    },
  },
  ...layers,
  { ...solid, files: ['renderer/**/*.{ts,tsx}'] },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    rules: {
      // These call the function that they are given at once or at each use, so it reads current values.
      'solid/reactivity': [
        'warn',
        {
          customReactiveFunctions: [
            'attempt',
            'edit',
            'offer',
            'poll',
            'practiceFor',
            'remove',
            'run',
          ],
        },
      ],
    },
  },
  {
    ignores: ['renderer/vite.config.ts'],
    ...restrict(
      ['renderer/**'],
      [
        {
          regex: '^(\\.\\./)+main/(?!api/|shared/)|^node:|^electron$',
          message: 'The renderer sees the main process through main/api and main/shared alone.',
        },
        {
          regex: '^(\\.\\./)+main/api/',
          allowTypeImports: true,
          message: 'The renderer imports only types from main/api.',
        },
      ],
    ),
  },
)
