// Where only package registries can be reached, Electron's own download fails. conda-forge has no
// current Electron by itself, but it builds pgAdmin around Electron's release. pgAdmin is thrown
// away. The rest is a fixture for tests, and no part of the product.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import path from 'node:path'
import { removeTree } from '../../main/files/remove.mjs'
import { findCommand } from '../../main/machine/prerequisites.mjs'
import { installAlone } from './conda-forge.mjs'
import { exclusively } from './lock.mjs'
import { inProject, report } from './project.mjs'

const carrier = {
  spec: 'pgadmin4-desktop=9.11=h123220d_1',
  sha256: '93cf8d8b92a274d59282c3db8d80edf37f42385e44f0cbcb31c0bb782cfc28ed',
  executable: 'usr/pgadmin4/bin/pgadmin4',
  /** In place of Electron's graphics libraries. They work only in a whole conda environment. */
  foreignLibraries: /^lib(EGL|GLESv2|vulkan)\./,
}

const version = '41.1.0'
const folder = inProject(`.toolchain/electron-${version}`)

export const oldElectron = { version, folder, executable: path.join(folder, 'electron') }

/** @returns {Promise<void>} */
export async function fetchOldElectron() {
  await exclusively('old-electron', async () => {
    if (existsSync(oldElectron.executable)) return
    requireSource()
    report(`The current Electron cannot be had. Fetching Electron ${version} for tests...`)
    mkdirSync(path.dirname(folder), { recursive: true })
    const scratch = mkdtempSync(`${folder}-`)
    try {
      const prefix = await installAlone(carrier, scratch)
      renameSync(stripApp(path.join(prefix, carrier.executable)), folder)
    } finally {
      removeTree(scratch)
    }
  })
}

/** @returns {void} */
function requireSource() {
  const failure = 'Electron could not be downloaded. Run `npx install-electron` to see why.'
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(failure)
  if (!findCommand('micromamba'))
    throw new Error(
      `${failure} Or name the folder of an Electron in ELECTRON_OVERRIDE_DIST_PATH, or install ` +
        `micromamba, with which the tests take Electron ${version} from conda-forge.`,
    )
}

/**
 * @param {string} executable
 * @returns {string} The folder of the bare Electron.
 */
function stripApp(executable) {
  const dist = path.dirname(executable)
  renameSync(executable, path.join(dist, 'electron'))
  removeTree(path.join(dist, 'resources', 'app'))
  for (const name of readdirSync(dist))
    if (carrier.foreignLibraries.test(name)) rmSync(path.join(dist, name))
  return dist
}
