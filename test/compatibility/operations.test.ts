import { expect, test } from 'vitest'
import { desk } from '../support/desk'

test('keepDraft without code keeps the stored draft', async () => {
  const { call } = desk()
  const place = { lesson: 'function-variance', scala: '3' } as const
  expect((await call('keepDraft', place)).otherDrafts).toBeUndefined()
  await call('saveDraft', { ...place, code: 'class Box' })
  expect((await call('keepDraft', place)).otherDrafts).toMatchObject([{ code: 'class Box' }])
})
