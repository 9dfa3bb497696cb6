import { spawnSync } from 'node:child_process'
import { findCommand } from '../../main/machine/prerequisites.mjs'
import { exclusively } from './lock.mjs'
import { report, run } from './project.mjs'

/**
 * Installs the packages that are missing if it runs as root, and otherwise says how to.
 * Does nothing on a system without Debian's package manager.
 * @param {string[]} packages
 * @returns {Promise<void>}
 */
export async function ensureDebianPackages(packages) {
  if (!findCommand('dpkg-query') || missingOf(packages).length === 0) return
  await exclusively('debian', async () => {
    const missing = missingOf(packages)
    if (missing.length === 0) return
    if (process.getuid?.() !== 0)
      throw new Error(`The tests need more packages. Run:\n  sudo apt install ${missing.join(' ')}`)
    report(`Installing ${missing.join(', ')}...`)
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
    await run('apt-get', ['update', '-qq'], { env })
    await run('apt-get', ['install', '-qq', '-y', '--no-install-recommends', ...missing], { env })
  })
}

/**
 * @param {string[]} packages
 * @returns {string[]}
 */
function missingOf(packages) {
  // Later releases rename libraries, and provide the old names.
  const format = '${db:Status-Status} ${Package} ${Provides}\n'
  const { stdout } = spawnSync('dpkg-query', ['--show', '--showformat', format], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const installed = stdout.split('\n').filter((line) => line.startsWith('installed '))
  const names = new Set(installed.flatMap((line) => line.split(/[ ,]+/)))
  return packages.filter((name) => !names.has(name))
}
