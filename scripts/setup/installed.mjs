// A copy that npm has installed holds only sources, and may be read-only. So it is mirrored into
// the user's cache folder, and set up there as a checkout is.
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { tidyAway } from '../../main/files/remove.mjs'
import { renameFirmlySync } from '../../main/files/retry.mjs'
import { inProject, npm, report, root } from './project.mjs'
import { filesUnder, hashOf } from './step.mjs'

const onlyForDevelopment =
  /^(@types\/.*|.*eslint.*|axe-core|electron-builder|fast-check|knip|playwright-core|prettier|tsx|typescript|vitest)$/

/** @returns {boolean} */
export function isInstalledCopy() {
  // npm never packs a lock file.
  return !existsSync(inProject('package-lock.json')) && !existsSync(inProject('.git'))
}

/** @returns {Promise<string>} The root of this copy's mirror. */
export async function ensureMirror() {
  const sources = readdirSync(root).filter((name) => name !== 'node_modules')
  const mirror = path.join(cacheFolder(), `build-${hashOf(sources).slice(0, 12)}`)
  if (existsSync(mirror)) return mirror
  report(`Setting the tutor up in ${mirror}. This needs the network, and takes a few minutes.`)
  // Mirrors of different releases share the compilers.
  const toolchain = path.join(cacheFolder(), 'toolchain')
  mkdirSync(toolchain, { recursive: true })
  const partial = mkdtempSync(`${mirror}-`)
  try {
    for (const file of sources.flatMap((source) => filesUnder(inProject(source))))
      copyWritable(file, path.join(partial, path.relative(root, file)))
    symlinkSync(toolchain, path.join(partial, '.toolchain'), 'junction')
    await writeManifests(partial)
    if (!existsSync(mirror)) renameFirmlySync(partial, mirror)
  } finally {
    tidyAway(partial)
  }
  return mirror
}

/**
 * @param {string} from
 * @param {string} to
 * @returns {void}
 */
function copyWritable(from, to) {
  mkdirSync(path.dirname(to), { recursive: true })
  copyFileSync(from, to)
  chmodSync(to, 0o644)
}

/**
 * npm never packs the lock file, so a copy of it gives the versions that were tested.
 * @param {string} mirror
 * @returns {Promise<void>}
 */
async function writeManifests(mirror) {
  const manifest = JSON.parse(readFileSync(inProject('package.json'), 'utf8'))
  for (const name of Object.keys(manifest.devDependencies))
    if (onlyForDevelopment.test(name)) delete manifest.devDependencies[name]
  writeFileSync(path.join(mirror, 'package.json'), JSON.stringify(manifest, null, 2))
  const lock = inProject('scripts/setup/tested-packages.json')
  copyWritable(lock, path.join(mirror, 'package-lock.json'))
  // This drops from the lock file what only development needs, and changes no version.
  const prune = ['install', '--package-lock-only', '--package-lock', '--global=false']
  await npm([...prune, '--no-audit', '--no-fund', '--loglevel=error'], { cwd: mirror })
}

/** @returns {string} */
function cacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const user = os.homedir()
  if (process.platform === 'win32')
    return path.join(LOCALAPPDATA || path.join(user, 'AppData', 'Local'), 'scala-type-tutor')
  if (process.platform === 'darwin') return path.join(user, 'Library', 'Caches', 'scala-type-tutor')
  return path.join(XDG_CACHE_HOME || path.join(user, '.cache'), 'scala-type-tutor')
}
