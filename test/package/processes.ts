import { readdirSync, readFileSync } from 'node:fs'

/** A file of /proc, or nothing if its process has ended. */
export function about(pid: number, file: string) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8')
  } catch {
    return ''
  }
}

export function statusOf(pid: number, field: string) {
  return new RegExp(`^${field}:\\s+(.*)`, 'm').exec(about(pid, 'status'))?.[1]
}

/** The descendants of a process whose command line has `text`. */
export function startedBy(ancestor: number, text: string) {
  const descends = (pid: number) =>
    pid > 1 && (pid === ancestor || descends(Number(statusOf(pid, 'PPid'))))
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => about(pid, 'cmdline').includes(text) && descends(pid))
}

/** A renderer keeps the command line of the zygote that it was forked from, so a thread tells it. */
export function renderersOf(app: number) {
  return startedBy(app, '--type=').filter((pid) =>
    threadsOf(pid).some((thread) => about(pid, `task/${thread}/comm`) === 'Compositor\n'),
  )
}

function threadsOf(pid: number) {
  try {
    return readdirSync(`/proc/${pid}/task`)
  } catch {
    return []
  }
}
