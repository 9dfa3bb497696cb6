import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { createTypechecker } from '../../main/typechecker'
import { jvmsOf } from '../../scripts/bench/processes'
import { workbench } from './workbench'
import { launchElectron } from '../support/electron'
import { endlessType } from '../support/hostile-code'
import { callOverIpc } from '../support/ipc'
import { toolchain } from '../support/typechecker'
import { needsLinux } from '../support/systems'

beforeEach((context) => needsLinux(context, '/proc'))

function isRunning(pid) {
  try {
    return !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ')
  } catch {
    return false
  }
}

// Only Linux lets a test find the app's JVMs without a tool.
describe('in the window', () => {
  let app, pid, answer
  beforeAll(async () => {
    app = await launchElectron()
    pid = app.electron.process().pid
    await app.page.evaluate(() => (location.hash = '#/lesson/function-variance?scala=2.13'))
    answer = workbench(app.page, 'Your answer')
    await answer.write('val a = 1')
    await answer.reaches('accepted')
  })
  afterAll(() => app?.close())

  test('a killed compiler is reported, the text stays, and the next check works', async () => {
    await answer.write(endlessType)
    await answer.reaches('checking')
    await app.page.waitForTimeout(2000)
    // Again if need be: the first to fall may be an example's check, with this one still waiting.
    await expect
      .poll(async () => {
        for (const jvm of jvmsOf(pid)) process.kill(jvm, 'SIGKILL')
        return answer.root.innerText()
      })
      .toContain('The compiler ended unexpectedly (SIGKILL).')
    expect(await answer.code()).toBe(endlessType)

    await answer.write('val a: String = 1')
    await answer.reaches('rejected')
    expect(app.errors).toEqual([])
  })

  test('a killed app leaves no JVM, though they loop, and its folders go later', async () => {
    // Each stage but the last is written to a temporary folder.
    const program =
      'val a = 1\n// ---- compiled separately ----\nprintln("looping")\nwhile (true) {}'
    await answer.write(program)
    await answer.reaches('accepted')
    // On another compiler, since the program needs its own. The call ends with the app.
    await callOverIpc(app.page, 'check', { snippet: { code: '', scala: '2.12' } })
    const snippet = { code: endlessType, scala: '2.12' }
    callOverIpc(app.page, 'check', { snippet }).catch(() => {})
    await answer.button('Run').click()
    await answer.output.getByText('looping').waitFor()

    const jvms = jvmsOf(pid)
    const commands = jvms.map((jvm) => readFileSync(`/proc/${jvm}/cmdline`, 'utf8')).join()
    expect(commands).toContain('tutor.Bridge')
    expect(commands).toContain('tutor.runner.Runner')
    const folders = () => readdirSync(tmpdir()).filter((name) => name.includes(`process-${pid}-`))
    expect(folders()).not.toEqual([])

    process.kill(pid, 'SIGKILL')
    // Well before the compiler's own watchdog would end it.
    await expect.poll(() => jvms.filter(isRunning), { timeout: 10_000 }).toEqual([])
    await expect.poll(() => existsSync(`/proc/${pid}`)).toBe(false)
    await createTypechecker({ toolchain, cacheFolders: [] }).close()
    expect(folders()).toEqual([])
  })
})
