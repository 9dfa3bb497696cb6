import { readdirSync, readFileSync, utimesSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { writeCache } from '../../main/files/cache'
import { temporaryFolder } from '../support/folders'

test('a write removes what a killed app left, but not what another is writing', async () => {
  const folder = temporaryFolder({ 'a.1.writing': '', 'b.2.writing': '', 'old.json': '1' })
  for (const name of ['a.1.writing', 'old.json']) utimesSync(path.join(folder, name), 0, 0)
  await writeCache(path.join(folder, 'new.json'), '2')
  expect(readdirSync(folder).sort()).toEqual(['b.2.writing', 'new.json', 'old.json'])
  expect(readFileSync(path.join(folder, 'new.json'), 'utf8')).toBe('2')
})

test('a write that fails leaves nothing, and throws nothing', async () => {
  const folder = temporaryFolder({ 'taken/inside': '' })
  await writeCache(path.join(folder, 'taken'), '2')
  expect(readdirSync(folder)).toEqual(['taken'])
})
