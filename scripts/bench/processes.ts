// What a process and its descendants use. Only Linux tells it, so elsewhere the figures are NaN.
import { readdirSync, readFileSync } from 'node:fs'

const isLinux = process.platform === 'linux'

export interface Running {
  pid: number
  /** The name of its executable, such as `java`. */
  name: string
}

/** A process that has just ended reads as empty. */
function read(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8')
  } catch {
    return ''
  }
}

export function descendantsOf(parent: number): Running[] {
  const all = (isLinux ? readdirSync('/proc') : []).flatMap((entry) => {
    const [, pid, name = '', ppid] = /^(\d+) \((.*)\) [^Z] (\d+)/.exec(read(entry, 'stat')) ?? []
    return pid === entry ? [{ pid: Number(pid), name, ppid: Number(ppid) }] : []
  })
  const under = (pid: number): Running[] =>
    all.filter(({ ppid }) => ppid === pid).flatMap((child) => [child, ...under(child.pid)])
  return under(parent)
}

export function jvmsOf(parent: number): number[] {
  return descendantsOf(parent).flatMap(({ pid, name }) => (name === 'java' ? [pid] : []))
}

export function total(values: number[]): number {
  return isLinux ? values.reduce((sum, value) => sum + value, 0) : NaN
}

/** Proportional set size, with what is swapped out, in MB of a million bytes. */
export function memoryOf(pids: number[]): number {
  const sizes = pids.flatMap((pid) => [
    ...read(pid, 'smaps_rollup').matchAll(/^(?:Swap)?Pss: +(\d+)/gm),
  ])
  return total(sizes.map(([, kibibytes]) => (Number(kibibytes) * 1024) / 1e6))
}

/** By thread, the milliseconds on a processor so far. A process's own sum is only to the nearest ten. */
export function processorTimesOf(pids: number[]): Map<string, number> {
  const threads = pids.flatMap((pid) =>
    readdirSync(`/proc/${pid}/task`).map((thread): [string, number] => [
      thread,
      parseInt(read(pid, `task/${thread}/schedstat`)) / 1e6,
    ]),
  )
  return new Map(threads)
}
