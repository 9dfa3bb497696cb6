import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { tmpdir } from 'node:os'
import path from 'node:path'

/** For a quick start and a small footprint, and the same results on every machine. */
export const jvmFlags = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-XX:+DisplayVMOutputToStderr',
  '-Xshare:auto',
  '-Xlog:disable',
  '-Dfile.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Djava.awt.headless=true',
]

export function archiveFlags(archive: string | undefined): string[] {
  return archive ? [`-XX:SharedArchiveFile=${archive}`] : []
}

export function startJvm(
  java: string,
  flags: string[],
  classpath: string[],
  main: string[],
): ChildProcessWithoutNullStreams {
  // These would override the memory caps, or add to the learner's classpath.
  const unwanted = ['JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS', 'JDK_JAVA_OPTIONS', 'CLASSPATH']
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !unwanted.includes(name)),
  )
  const args = [...jvmFlags, ...flags, '-cp', classpath.join(path.delimiter), ...main]
  const child = spawn(java, args, { env, cwd: tmpdir(), windowsHide: true })
  // A JVM that has died says so by closing; the broken pipe adds nothing.
  child.stdin.on('error', () => {})
  return child
}

export function describeSpawnError(java: string, error: NodeJS.ErrnoException): string {
  return error.code === 'ENOENT'
    ? `Java was not found as "${java}". Install JDK 17 or later, or set JAVA_HOME.`
    : `Java could not be started: ${error.message}`
}
