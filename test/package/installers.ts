import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'

export function artifact(pattern: RegExp) {
  const folder = process.env.TYPETUTOR_RELEASE
  return path.join(
    folder,
    readdirSync(folder).find((name) => pattern.test(name)),
  )
}

export function output(command: string, ...args: string[]) {
  return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity })
}

/** The real dpkg with the package's scripts, on a root of its own. */
export function dpkgIn(root: string, ...args: string[]) {
  mkdirSync(path.join(root, 'var/lib/dpkg/updates'), { recursive: true })
  writeFileSync(path.join(root, 'var/lib/dpkg/status'), '', { flag: 'a' })
  const forced = '--force-depends,script-chrootless,unsafe-io,bad-path'
  return output('dpkg', `--root=${root}`, '--log=/dev/null', forced, ...args)
}
