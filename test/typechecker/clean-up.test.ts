import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { BoundedCache } from '../../main/typechecker/bounded-cache'
import { Builder } from '../../main/typechecker/builder'
import { ClassFolders } from '../../main/typechecker/class-folders'
import { makeTemporaryFolder, removeAbandonedFolders } from '../../main/typechecker/temporary'
import { toolchain } from '../support/typechecker'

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

test('given code that fails in a later file leaves no folder of the earlier ones', async () => {
  const folders = new ClassFolders()
  onTestFinished(() => folders.removeAll())
  const write = vi.spyOn(folders, 'write')
  const layers = [{ files: { 'First.class': '' }, worksheets: [] }, { outcome: 'timed-out' }]
  const builder = new Builder(toolchain, {}, folders, async () => layers.shift())
  const given = ['first.scala', 'second.scala'].map((name) => ({ name, text: '' }))

  expect(await builder.baseOf({ scala: '3', given })).toEqual({ outcome: 'timed-out' })
  expect(write.mock.results.map(({ value }) => existsSync(value))).toEqual([false])
})
