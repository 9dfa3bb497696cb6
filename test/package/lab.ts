// A computer in a school's lab: an ordinary user with no network, no Java, no Node and no locale.
import { execFileSync, spawn } from 'node:child_process'
import {
  chmodSync,
  chownSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { findCommand, findJavac } from '../../main/machine/prerequisites.mjs'
import { ensureElectronLibraries } from '../../scripts/setup/fixtures.mjs'
import { root } from '../../scripts/setup/project.mjs'
import { resultOf } from '../support/cli'

export const learnerId = 65534

export interface Conditions {
  /** The installed app's folder is not mounted read-only. */
  writable?: boolean
  /** Folders that are empty for this process, besides the JDK and the checkout. */
  hidden?: string[]
  env?: Record<string, string>
}

/** Its mounts exist only in the process's own namespace, and end with it. */
const enter = `set -e
mount --bind -o "$1" "$2" "$2"; shift 2
while [ "$1" != -- ]; do mount -t tmpfs -o ro none "$1"; shift; done; shift
exec setpriv --reuid=${learnerId} --regid=${learnerId} --clear-groups env -i "$@"`

export async function createLab() {
  requireRights()
  await ensureElectronLibraries()
  const top = mkdtempSync(path.join(os.tmpdir(), 'typetutor-lab-'))
  chmodSync(top, 0o755)
  const [place, home, tmp, bin] = ["Salle d'été 2", 'Zoë Müller', 'tmp', 'bin'].map((name) => {
    mkdirSync(path.join(top, name))
    chmodSync(path.join(top, name), 0o755)
    return path.join(top, name)
  })
  for (const folder of [home, tmp]) chownSync(folder, learnerId, learnerId)
  symlinkSync(findCommand('readlink'), path.join(bin, 'readlink'))
  const jdk = path.join(realpathSync(findJavac()), '../..')

  function start(command: string, args: string[], { writable, hidden = [], env }: Conditions = {}) {
    const variables = Object.entries({ HOME: home, TMPDIR: tmp, PATH: bin, LC_ALL: 'C', ...env })
    const script = ['sh', '-c', enter, 'sh', writable ? 'rw' : 'ro', place, jdk, root, ...hidden]
    const program = [...variables.map((pair) => pair.join('=')), command, ...args]
    return spawn('unshare', ['--net', '--mount', ...script, '--', ...program], {
      cwd: home,
      // The last two are for Chromium's debugging pipe.
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
    })
  }

  return {
    /** Where the app is to be installed. */
    place,
    home,
    tmp,
    start,
    run: (...args: Parameters<typeof start>) => resultOf(start(...args)),
    remove: () => rmSync(top, { recursive: true, force: true }),
  }
}

export type Lab = Awaited<ReturnType<typeof createLab>>

function requireRights() {
  try {
    execFileSync('unshare', ['--net', '--mount', 'setpriv', `--reuid=${learnerId}`, 'true'])
  } catch (cause) {
    throw new Error(
      'These tests act as another user, in network and mount namespaces of their own. ' +
        'They need Linux, root and util-linux: run `sudo npm run package -- --test`.',
      { cause },
    )
  }
}
