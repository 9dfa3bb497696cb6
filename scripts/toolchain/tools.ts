import { spawn } from 'node:child_process'
import { realpathSync, statSync } from 'node:fs'
import { findJavac } from '../../main/machine/prerequisites.mjs'

/** Changes when the JDK does, and costs no JVM start. */
export function javaId(): string {
  const javac = findJavac()
  return javac ? `${realpathSync(javac)} ${statSync(javac).mtimeMs}` : ''
}

/** Runs a program to its end, and shows what it printed only if it fails. */
export function runTool(
  command: string,
  args: string[],
  options: { shell?: boolean; cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
    let printed = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (printed += text))
    }
    child.on('error', (cause) => reject(new Error(`Could not start ${command}: ${cause.message}`)))
    child.on('close', (status) =>
      status === 0 ? resolve() : reject(new Error(`${command} failed:\n${printed.trim()}`)),
    )
  })
}

export function maven(
  pom: string,
  args: string[],
  properties: Record<string, string> = {},
): Promise<void> {
  const defines = Object.entries(properties).map(([name, value]) => `-D${name}=${value}`)
  const all = ['--batch-mode', '--quiet', '--file', pom, ...defines, ...args]
  const env = {
    ...process.env,
    MAVEN_OPTS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${process.env.MAVEN_OPTS ?? ''}`,
  }
  // On Windows Maven is a batch file, which only a shell can start.
  if (process.platform !== 'win32') return runTool('mvn', all, { env })
  return runTool(
    'mvn.cmd',
    all.map((word) => `"${word}"`),
    { env, shell: true },
  )
}
