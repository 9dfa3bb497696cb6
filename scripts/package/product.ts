import { readFileSync } from 'node:fs'
import path from 'node:path'
import { inProject } from '../setup/project.mjs'

type Manifest = Record<'name' | 'productName' | 'version' | 'description' | 'author', string>

const manifest = JSON.parse(readFileSync(inProject('package.json'), 'utf8')) as Manifest
const { OLD_ELECTRON_FOLDER: folder, OLD_ELECTRON_VERSION: version } = process.env

/** Set for a test build: one on the old Electron of the tests, not fit to be given to anyone. */
export const oldElectron = folder && version ? { folder, version } : undefined

export const product = {
  ...manifest,
  title: manifest.productName + (oldElectron ? ' (test build)' : ''),
  version: manifest.version + (oldElectron ? '-test' : ''),
}

/** What is staged here becomes the app's resources folder. */
export const resources = inProject('dist/resources')

export function packageFile(name: string): string {
  return inProject(path.join('scripts/package/files', name))
}

export function artifactName(system: string, ending: string): string {
  return `${product.name}-${product.version}-${system}-${process.arch}${ending}`
}
