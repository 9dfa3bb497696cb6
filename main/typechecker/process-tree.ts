// Ends a program's JVM together with the processes that the program started.
import { spawn, type ChildProcess } from 'node:child_process'
import { systemProgram } from './java-paths'

/** Where there are process groups, a program's JVM leads one, and what it starts joins that. */
export const hasProcessGroups = process.platform !== 'win32'

/** Kills the JVM's process group when the JVM ends. On Windows the runner does this itself. */
export function killGroupOnExit(jvm: ChildProcess): void {
  jvm.once('exit', () => {
    try {
      if (hasProcessGroups && jvm.pid) process.kill(-jvm.pid, 'SIGKILL')
    } catch {
      // The group is empty, as it usually is.
    }
  })
}

export function killWithDescendants(jvm: ChildProcess): void {
  const kill = (): void => void jvm.kill('SIGKILL')
  const hasEnded = jvm.exitCode !== null || jvm.signalCode !== null
  if (hasProcessGroups || hasEnded || !jvm.pid) return kill()
  // It finds the descendants through their parent, so the JVM must live until it has finished.
  const options = { stdio: 'ignore', windowsHide: true, timeout: 2000 } as const
  spawn(systemProgram('taskkill.exe'), ['/pid', String(jvm.pid), '/t', '/f'], options)
    .on('error', kill)
    .on('exit', kill)
}
