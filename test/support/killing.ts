import { execFileSync } from 'node:child_process'
import { expect } from 'vitest'
import { isWindows } from './systems'

export const isJvm = ({ name }) => name.endsWith('java')

/** The same columns as `ps` gives. */
const windowsListing =
  "Get-CimInstance Win32_Process | ForEach-Object { $_.ProcessId, $_.ParentProcessId, 'R', ($_.Name -replace '.exe$') -join ' ' }"

function processes() {
  const table = isWindows
    ? execFileSync('powershell', ['-NoProfile', '-Command', windowsListing], { encoding: 'utf8' })
    : execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,comm='], { encoding: 'utf8' })
  return [...table.matchAll(/(\d+) +(\d+) +(\S+) +(.*)/g)]
    .filter(([, , , state]) => !state.startsWith('Z'))
    .map(([, pid, parent, , name]) => ({ pid: Number(pid), parent: Number(parent), name }))
}

export function descendants(root: number, all = processes()) {
  const children = all.filter(({ parent }) => parent === root)
  return [...children, ...children.flatMap(({ pid }) => descendants(pid, all))]
}

/** Kills the main process alone. Except on Windows it is frozen first, so that no child can escape the list. */
export function kill(pid: number) {
  if (!isWindows) process.kill(pid, 'SIGSTOP')
  const at = performance.now()
  const children = descendants(pid)
  process.kill(pid, 'SIGKILL')
  return { at, children }
}

export async function expectAllToEnd(children) {
  const left = () =>
    processes().filter((each) =>
      children.some(({ pid, name }) => pid === each.pid && name === each.name),
    )
  try {
    // Shorter than a compiler's own time limit, which would otherwise end it.
    await expect.poll(left, { timeout: 15_000 }).toEqual([])
  } finally {
    for (const { pid } of left()) process.kill(pid, 'SIGKILL')
  }
}
