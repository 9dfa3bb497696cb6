// The release at commit 98a82b8 wrote all of release/: a data folder in home/, a user's files in
// files/, and its own answers beside them. They stand for what users have, so never edit them.
import { cpSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { inProject } from '../../scripts/setup/project.mjs'
import { runCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'

export const releaseFolder = inProject('test/compatibility/release')

export const readJson = (...parts: string[]) =>
  JSON.parse(readFileSync(path.resolve(releaseFolder, ...parts), 'utf8'))

/** A copy of the release's data folder and files, with today's command line on them. */
export function upgraded() {
  const folder = temporaryFolder()
  cpSync(releaseFolder, folder, { recursive: true })
  const home = path.join(folder, 'home')
  const cwd = path.join(folder, 'files')
  return { home, cwd, cli: (...args: string[]) => runCli([...args, '--json'], { home, cwd }) }
}
