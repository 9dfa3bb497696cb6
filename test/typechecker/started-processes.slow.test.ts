import { beforeEach, expect, test } from 'vitest'
import { createTypechecker } from '../../main/typechecker'
import { startCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { expectAllToEnd } from '../support/killing'
import { toolchain, typechecker } from '../support/typechecker'
import { needsUnix } from '../support/systems'

beforeEach((context) => needsUnix(context, 'process groups'))

// One is the program's own child. The other's parent has ended, so it is nobody's descendant.
const starting = `val child = new ProcessBuilder("sleep", "100").start()
val shell = new ProcessBuilder("sh", "-c", "sleep 100 >/dev/null 2>&1 & echo $!").start()
val orphan = new String(shell.getInputStream.readAllBytes()).trim
print(s"\${child.pid} $orphan \${ProcessHandle.current.parent.get.pid}\\n")`
const scala = '2.13'
const waiting = `${starting}\nThread.sleep(100000)`

async function expectSleepersToEnd(output) {
  expect(output).toMatch(/^\d+ \d+ \d+/)
  await expectAllToEnd(output.split(' ', 2).map((pid) => ({ pid: Number(pid), name: 'sleep' })))
}

test.each([
  ['finished', ''],
  ['threw', 'sys.error("no")'],
  ['exited', 'Runtime.getRuntime.halt(3)'],
  ['stopped', 'while (true) println("flood " * 20)'],
])('what a program started ends when it has %s', async (outcome, ending) => {
  const result = await typechecker.run({ code: `${starting}\n${ending}`, scala })
  expect(result.outcome).toBe(outcome)
  await expectSleepersToEnd(result.output)
})

test('what a program started ends on Stop', async () => {
  const stop = new AbortController()
  const request = { signal: stop.signal, onOutput: () => stop.abort() }
  await expectSleepersToEnd((await typechecker.run({ code: waiting, scala }, request)).output)
})

test('what a program started ends when its time is up', async () => {
  const { reason, output } = await typechecker.run({ code: waiting, scala })
  expect(reason).toContain('after 10 seconds')
  await expectSleepersToEnd(output)
})

test('what a program started ends when the app quits', async () => {
  const own = createTypechecker({ toolchain, cacheFolders: [] })
  const { output } = await own.run({ code: waiting, scala }, { onOutput: () => void own.close() })
  await expectSleepersToEnd(output)
})

test('what a program started ends when the app is killed', async () => {
  const cwd = temporaryFolder({ 'a.sc': waiting })
  const cli = startCli(['run', 'a.sc', '--scala', scala], { cwd })
  const line = await cli.firstLine()
  process.kill(Number(line.split(' ')[2]), 'SIGKILL')
  await expectSleepersToEnd(line)
})
