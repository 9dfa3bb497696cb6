import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathForJava } from './java-paths'

/** For a quick start and a small footprint, and the same results on every machine. */
export const jvmFlags = [
  // A Java that lacks one of the later flags must still start.
  '-XX:+IgnoreUnrecognizedVMOptions',
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-XX:+DisplayVMOutputToStderr',
  '-Xshare:auto',
  // Mapping the class-data archives at a random address would rewrite all of them in memory.
  '-XX:ArchiveRelocationMode=0',
  '-Xlog:disable',
  '-Dfile.encoding=UTF-8',
  '-Dline.separator=\n',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Djava.awt.headless=true',
]

export function archiveFlags(archive: string | undefined): string[] {
  return archive ? [`-XX:SharedArchiveFile=${pathForJava(archive)}`] : []
}

export function startJvm(
  java: string,
  flags: string[],
  classpath: string[],
  main: string[],
  { detached = false, folder }: { detached?: boolean; folder?: string } = {},
): ChildProcessWithoutNullStreams {
  const jars = classpath.map(pathForJava).join(path.delimiter)
  const options = { env: jvmEnvironment(), cwd: folder ?? tmpdir(), windowsHide: true, detached }
  const child = spawn(pathForJava(java), [...jvmFlags, ...flags, '-cp', jars, ...main], options)
  // A JVM that has died says so by closing; the broken pipe adds nothing.
  child.stdin.on('error', () => {})
  return child
}

export function jvmEnvironment(): NodeJS.ProcessEnv {
  // These would override the memory caps, or add to the learner's classpath.
  const unwanted = ['JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS', 'JDK_JAVA_OPTIONS', 'CLASSPATH']
  const kept = Object.entries(process.env).filter(
    ([name]) => !unwanted.includes(name.toUpperCase()),
  )
  // On Linux the locale decides how a JVM reads file names, and Node's are always UTF-8.
  return { ...Object.fromEntries(kept), ...(process.platform === 'linux' && { LC_ALL: 'C.UTF-8' }) }
}

export function describeSpawnError(java: string, error: NodeJS.ErrnoException): string {
  return error.code === 'ENOENT'
    ? `Java was not found as "${java}". Install JDK 17 or later, or set JAVA_HOME.`
    : `Java could not be started: ${error.message}`
}
