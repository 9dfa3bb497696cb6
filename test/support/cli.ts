import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { inProject } from '../../scripts/setup/project.mjs'
import { temporaryFolder } from './folders'
import { isWindows } from './systems'

export interface CliOptions {
  /** `TYPETUTOR_HOME`. Default: a new, empty folder. */
  home?: string
  cwd?: string
  env?: Record<string, string | undefined>
  /** Piped in. The pipe then stays open. Default: an empty input. */
  input?: string
}

/** Starts the real `typetutor`, set-up included. */
export function startCli(
  args: string[],
  { home = temporaryFolder(), cwd, env, input }: CliOptions = {},
) {
  const preload = isWindows ? ['--import', new URL('ctrl-c.mjs', import.meta.url).href] : []
  const child = spawn(process.execPath, [...preload, inProject('scripts/tutor.mjs'), ...args], {
    cwd,
    env: { ...process.env, TYPETUTOR_HOME: home, ...env },
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe', ...(isWindows ? ['ipc'] : [])],
  })
  child.stdin?.write(input)
  const ended = resultOf(child)
  let stdout = ''
  child.stdout.on('data', (text) => (stdout += text))

  return {
    home,
    ended,
    /** The first line of standard output, once it is there. */
    async firstLine() {
      while (!stdout.includes('\n')) {
        const over = await Promise.race([ended, once(child.stdout, 'data').then(() => false)])
        if (over && !stdout.includes('\n'))
          throw new Error(`typetutor ended early:\n${over.stderr}`)
      }
      return stdout.slice(0, stdout.indexOf('\n'))
    },
    /** As Ctrl-C does. */
    interrupt() {
      if (isWindows) child.send('ctrl-c', () => {})
      else child.kill('SIGINT')
      return ended
    },
  }
}

/** Runs the real `typetutor` to its end. */
export function runCli(args: string[], options?: CliOptions) {
  return startCli(args, options).ended
}

/** What a process has printed, once it has ended. */
export function resultOf(child: ChildProcess) {
  let stdout = ''
  let stderr = ''
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text))

  return once(child, 'close').then(([status]) => ({
    status: status as number | null,
    stdout,
    stderr,
    /** Standard output as `--json` writes it. */
    json: () =>
      stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  }))
}
