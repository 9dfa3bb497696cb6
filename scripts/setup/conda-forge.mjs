import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { removeTree } from '../../main/files/remove.mjs'
import { renameFirmlySync } from '../../main/files/retry.mjs'
import { findCommand } from '../../main/machine/prerequisites.mjs'
import { exclusively } from './lock.mjs'
import { inProject, report } from './project.mjs'

/**
 * @typedef {object} Pinned
 * @property {string} spec
 * @property {string} sha256
 * @property {string} [platform] Such as `win-64`. Default: this machine's.
 */

/**
 * Puts a package into `.toolchain/`, unless it is there.
 * @param {Pinned} pinned
 * @returns {Promise<string>} Its folder.
 */
export async function ensureCondaPackage(pinned) {
  const name = [pinned.spec.replaceAll('=', '-'), pinned.platform].filter(Boolean).join('-')
  const folder = inProject(`.toolchain/${name}`)
  await exclusively('conda-forge', async () => {
    if (existsSync(folder)) return
    if (!findCommand('micromamba'))
      throw new Error(`Install micromamba, with which ${pinned.spec} is taken from conda-forge.`)
    report(`Fetching ${name}...`)
    mkdirSync(path.dirname(folder), { recursive: true })
    const scratch = mkdtempSync(`${folder}-`)
    try {
      renameFirmlySync(await installAlone(pinned, scratch), folder)
    } finally {
      removeTree(scratch)
    }
  })
  return folder
}

/**
 * Installs one package without those that it depends on. Its download stays in `scratch` too.
 * @param {Pinned} pinned
 * @param {string} scratch
 * @returns {Promise<string>} The folder that it was installed in.
 */
export async function installAlone({ spec, sha256, platform }, scratch) {
  const target = platform ? ['--platform', platform] : []
  const channel = ['--override-channels', '--channel', 'conda-forge']
  const search = ['search', '--json', ...channel, ...target, spec]
  const address = JSON.parse(await micromamba(search, scratch)).result?.pkgs?.[0]?.url
  if (typeof address !== 'string') throw new Error(`conda-forge has no ${spec}.`)
  // Only in this form does micromamba both check the hash and leave out the dependencies.
  const list = path.join(scratch, 'explicit.txt')
  writeFileSync(list, `@EXPLICIT\n${address}#${sha256}\n`)
  const prefix = path.join(scratch, 'installed')
  await micromamba(['create', '--yes', ...target, '--prefix', prefix, '--file', list], scratch)
  return prefix
}

/**
 * @param {string[]} args
 * @param {string} scratch
 * @returns {Promise<string>} What it printed. Its complaints are in the error, if it fails.
 */
async function micromamba(args, scratch) {
  const env = { ...process.env, CONDA_PKGS_DIRS: path.join(scratch, 'downloads') }
  const { stdout } = await promisify(execFile)('micromamba', args, { env })
  return stdout
}
