import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { buildSync } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { withLock } from '../../main/files/lock'
import { root } from '../../scripts/setup/project.mjs'
import { temporaryFolder } from '../support/folders'

const holdForEver = `
  import { withLock } from './main/files/lock'
  withLock(process.argv[1], () => new Promise(() => console.log('held')))`

test('a lock holds against another process, and ends when that is killed', async () => {
  const folder = temporaryFolder()
  const file = path.join(folder, 'shared')
  const stdin = { contents: holdForEver, resolveDir: root }
  const [script] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles
  const holder = spawn(process.execPath, ['-e', script.text, file])
  onTestFinished(() => void holder.kill('SIGKILL'))
  await once(holder.stdout, 'data')
  const [claim] = readdirSync(folder)

  const work = vi.fn(async () => {})
  const waiting = withLock(file, work)
  await new Promise((resolve) => setTimeout(resolve, 200))
  expect(work).not.toHaveBeenCalled()

  holder.kill('SIGKILL')
  // While the claim looks fresh, only its process's end can free the lock.
  const renew = () => touch(path.join(folder, claim))
  const renewal = setInterval(renew, 500)
  await waiting.finally(() => clearInterval(renewal))
  expect(work).toHaveBeenCalledOnce()
  expect(readdirSync(folder)).toEqual([])
})

test('another computer’s claim ends when it is no longer renewed', async () => {
  const file = path.join(temporaryFolder(), 'shared')
  writeFileSync(`${file}.lock-elsewhere-1-abc`, '')
  utimesSync(`${file}.lock-elsewhere-1-abc`, 0, 0)
  await expect(withLock(file, () => Promise.reject(new Error('ran')))).rejects.toThrow('ran')
  expect(readdirSync(path.dirname(file))).toEqual([])
})

test('of many who find an abandoned claim at once, one works at a time', async () => {
  const file = path.join(temporaryFolder(), 'shared')
  writeFileSync(`${file}.lock-elsewhere-1-abc`, '')
  utimesSync(`${file}.lock-elsewhere-1-abc`, 0, 0)
  let working = 0
  const work = async () => {
    const together = ++working
    await new Promise((resolve) => setTimeout(resolve, 10))
    working--
    return together
  }
  expect(await Promise.all([1, 2, 3, 4].map(() => withLock(file, work)))).toEqual([1, 1, 1, 1])
})

function touch(file: string) {
  try {
    utimesSync(file, new Date(), new Date())
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
  }
}
