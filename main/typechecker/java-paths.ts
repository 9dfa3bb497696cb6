// On Windows, Java's launcher loses the characters of a path that the system's code page lacks.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import path from 'node:path'

const shortNames = new Map<string, string>()

/** The path of a file as Java's command line needs it. The file's own name must be in ASCII. */
export function pathForJava(file: string): string {
  if (process.platform !== 'win32' || isAscii(file)) return file
  const folder = path.dirname(file)
  const short = shortNames.get(folder) ?? shortNameOf(folder)
  shortNames.set(folder, short)
  return path.join(short, path.basename(file))
}

/** What to add to the message when a JVM that uses these files has failed. */
export function describeRiskyPath(files: string[]): string {
  const risky = files.find((file) => process.platform === 'win32' && !isAscii(pathForJava(file)))
  return risky
    ? `Java may be unable to read the letters in ${path.dirname(risky)}. ` +
        'Move the app to a folder whose path has only the letters A to Z.'
    : ''
}

/** Most disks keep a second name for each folder, such as `PROGRA~1`. Only the shell tells it. */
function shortNameOf(folder: string): string {
  // In a variable, no character of the path can act as a command.
  const command = 'for %I in ("%JAVA_FOLDER%") do @echo "%~sI"'
  const { stdout } = spawnSync(systemProgram('cmd.exe'), ['/d', '/v:off', '/c', command], {
    env: { ...process.env, JAVA_FOLDER: folder },
    windowsVerbatimArguments: true,
    windowsHide: true,
    encoding: 'latin1',
    timeout: 10_000,
  })
  // The shell prints a question mark for a letter that it cannot write.
  const short = /^"([^"?]+)"/.exec(stdout ?? '')?.[1]
  return short && isAscii(short) && isSameFolder(short, folder) ? short : folder
}

/** The shell also drops accents, which gives the name of another folder. */
function isSameFolder(one: string, other: string): boolean {
  try {
    const [first, second] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })]
    return first.ino === second.ino
  } catch {
    return false
  }
}

/** One of Windows' own programs, whatever the PATH holds. */
export function systemProgram(name: string): string {
  return path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name)
}

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text)
}
