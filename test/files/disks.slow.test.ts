import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, rmSync, statfsSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import * as z from 'zod'
import { ResultCache } from '../../main/typechecker/result-cache'
import { workbench } from '../end-to-end/workbench'
import { firstRelease } from '../progress/samples'
import { savedBy } from '../support/dialogs'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { needsLinux } from '../support/systems'

beforeEach((context) => needsLinux(context, 'a disk that a user can mount'))

/**
 * A real disk of 1 MB with a profile on it. It is mounted in a namespace of its own, so it needs
 * no root, and goes when its shell ends.
 */
async function smallDisk() {
  const place = temporaryFolder()
  const shell = spawn('unshare', ['--user', '--map-root-user', '--mount', 'sh'], {
    env: { ...process.env, DISK: place },
  })
  onTestFinished(() => void shell.stdin.end())
  const failed = Promise.race([once(shell, 'exit'), once(shell.stderr, 'data')]).then(
    String,
    String,
  )
  async function run(command: string) {
    shell.stdin.write(`${command} && echo done\n`)
    const problem = await Promise.race([failed, once(shell.stdout, 'data').then(() => undefined)])
    if (problem !== undefined)
      throw new Error(`This test needs Linux, with user namespaces allowed: ${problem}`)
  }
  await run('mount -t tmpfs -o size=1m tmpfs "$DISK" && mkdir "$DISK/profiles"')
  const home = `/proc/${shell.pid}/root${place}`
  writeFileSync(path.join(home, 'profiles/default.json'), firstRelease)
  return { home, run }
}

const filler = (home: string) => path.join(home, 'filler')

test.each([
  {
    cause: 'the disk is full',
    spoil: ({ home }) =>
      expect(() => writeFileSync(filler(home), Buffer.alloc(2 ** 21))).toThrow('ENOSPC'),
    mend: ({ home }) => rmSync(filler(home)),
  },
  {
    cause: 'the disk is read-only',
    spoil: ({ run }) => run('mount -o remount,bind,ro "$DISK"'),
    mend: ({ run }) => run('mount -o remount,bind,rw "$DISK"'),
  },
])('when $cause, the learner is told, can export, and loses nothing', async (fault) => {
  const disk = await smallDisk()
  const onDisk = () => readFileSync(path.join(disk.home, 'profiles/default.json'), 'utf8')
  await fault.spoil(disk)
  const app = await launchElectron({ home: disk.home })
  const { page } = app
  // After a failure, quitting would wait at the message box about unsaved work.
  const main = app.electron.process()
  onTestFinished(() => void main.kill('SIGKILL'))

  await page.getByRole('button', { name: 'Go to the exercise' }).click()
  await workbench(page, 'Your answer').write('// typed meanwhile')
  await page.locator('.notice', { hasText: fault.cause }).waitFor()

  await page.locator('.current-learner').click()
  await page.getByRole('button', { name: 'Export…' }).click()
  await page.keyboard.type('Ada')
  const { bytes } = await savedBy(app, () => page.keyboard.press('Enter'))
  expect(String(bytes)).toContain('// typed meanwhile')
  expect(onDisk()).toBe(firstRelease)

  await fault.mend(disk)
  await page.locator('.notice', { hasText: 'being saved again' }).waitFor()
  const { learner, progress } = JSON.parse(bytes)
  expect(JSON.parse(onDisk())).toEqual({ format: 1, learner, ...progress })
  await app.close()
})

test('no cache takes room on a nearly full disk', async () => {
  const { home } = await smallDisk()
  const before = statfsSync(home).bavail
  const app = await launchElectron({ home })
  await app.page.getByRole('button', { name: 'Go to the exercise' }).click()
  await app.close()
  const results = new ResultCache([path.join(home, 'cache')])
  const lasts = () => true
  expect(await results.through('key', z.string(), async () => 'result', lasts)).toBe('result')
  expect(readdirSync(home).sort()).toEqual(['profiles', 'window'])
  // A few small files, such as the window's place, take a block each.
  expect(before - statfsSync(home).bavail).toBeLessThan(10)
})
