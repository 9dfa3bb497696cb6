import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { BoundedCache } from '../../main/typechecker/bounded-cache'
import { makeTemporaryFolder, removeAbandonedFolders } from '../../main/typechecker/temporary'

test('the value that was set longest ago is discarded', () => {
  const discarded = []
  const recent = new BoundedCache(2, (value) => discarded.push(value))
  for (const key of ['a', 'b', 'a', 'c']) recent.set(key, key.toUpperCase())
  expect(discarded).toEqual(['B'])
  expect(['a', 'b', 'c'].map((key) => recent.get(key))).toEqual(['A', undefined, 'C'])
})

test("an ended process's temporary folder is removed, and a living one's is not", async () => {
  const { pid } = spawnSync(process.execPath, ['--version'])
  const abandoned = mkdtempSync(path.join(tmpdir(), `typetutor-process-${pid}-`))
  const own = makeTemporaryFolder()
  onTestFinished(() => rmSync(own, { recursive: true }))
  await removeAbandonedFolders()
  expect([abandoned, own].map((folder) => existsSync(folder))).toEqual([false, true])
})
