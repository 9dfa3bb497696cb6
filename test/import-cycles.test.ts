import { expect, test } from 'vitest'
import { root } from '../scripts/setup/project.mjs'
import { temporaryFolder } from './support/folders'
import { importCycles } from './support/imports'

test('no imports form a circle', () => {
  expect(importCycles(root, ['main', 'renderer', 'scripts'])).toEqual([])
})

test('the check finds a circle through every form of import', () => {
  const project = temporaryFolder({
    'src/a.ts': "import type { B } from './b'\nimport './leaf'",
    'src/b.tsx': "export type * from './c/d'",
    'src/c/d.ts': "const load = () => import('.')",
    'src/c/index.ts': "import { e } from '../e.mjs'",
    'src/e.mjs': "import './a'\nimport './leaf'",
    'src/leaf.ts': "// import './a'",
  })
  expect(importCycles(project, ['src'])).toEqual([
    'src/a.ts -> src/b.tsx -> src/c/d.ts -> src/c/index.ts -> src/e.mjs -> src/a.ts',
  ])
})
