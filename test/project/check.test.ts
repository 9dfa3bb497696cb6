import { expect, test } from 'vitest'
import { checkProject, snippetIn } from '../../main/project/check'
import { typechecker } from '../support/typechecker'

test('each file gets its own diagnostics', async () => {
  const use = 'package b\nobject Use { val n: Int = a.Model.name }'
  const files = [
    { name: 'a/Model.scala', text: 'package a\nobject Model { val name = "x" }' },
    { name: 'b/Model.scala', text: use },
  ]
  const project = { scala: '3' as const, files }
  const checked = await checkProject(typechecker, project)
  expect(checked.files).toMatchObject([
    { outcome: 'accepted', diagnostics: [] },
    { outcome: 'rejected', diagnostics: [{ line: 2, kind: 'mismatch-text-for-number' }] },
  ])
  const hover = await typechecker.hover(snippetIn(project, 'b/Model.scala'), use.indexOf('name'))
  expect(hover?.text).toBe('val name: String')
})
