import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'

/**
 * Installs one package without those that it depends on. Its download stays in `scratch` too.
 * @param {{ spec: string, sha256: string }} pinned
 * @param {string} scratch
 * @returns {Promise<string>} The folder that it was installed in.
 */
export async function installAlone({ spec, sha256 }, scratch) {
  const search = ['search', '--json', '--override-channels', '--channel', 'conda-forge', spec]
  const address = JSON.parse(await micromamba(search, scratch)).result?.pkgs?.[0]?.url
  if (typeof address !== 'string') throw new Error(`conda-forge has no ${spec}.`)
  // Only in this form does micromamba both check the hash and leave out the dependencies.
  const list = path.join(scratch, 'explicit.txt')
  writeFileSync(list, `@EXPLICIT\n${address}#${sha256}\n`)
  const prefix = path.join(scratch, 'installed')
  await micromamba(['create', '--yes', '--prefix', prefix, '--file', list], scratch)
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
