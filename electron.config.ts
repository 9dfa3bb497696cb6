// electron-builder's configuration. `npm run package` builds what it names, then runs it.
import { readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import type { Configuration } from 'electron-builder'

const { productName, version } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  productName: string
  version: string
}

const release: Configuration = {
  appId: 'scala-type-tutor',
  productName,
  directories: { output: 'release' },
  // Every package that the app uses is bundled into these.
  files: ['dist/desktop.cjs', 'dist/preload.cjs', 'dist/renderer', '!node_modules'],
  npmRebuild: false,
  // A JVM cannot read from the app's archive.
  extraResources: [
    { from: 'dist/resources', to: '.' },
    { from: 'lessons', to: 'lessons' },
    { from: 'docs', to: 'docs' },
    { from: 'dist/licences.txt', to: 'licences.txt' },
    { from: 'LICENSE', to: 'LICENSE' },
  ],
  electronLanguages: ['en-US', 'en'],
  linux: { target: 'dir', executableName: 'scala-type-tutor', category: 'Education' },
  win: { target: 'dir' },
  mac: { target: 'dir', category: 'public.app-category.education' },
  publish: null,
}

/** On the old Electron of the tests, which is not fit to be given to anyone. */
function testBuild(electronDist: string, electronVersion: string): Configuration {
  return {
    ...release,
    electronDist,
    electronVersion,
    directories: { output: 'release/test-build' },
    extraMetadata: { productName: `${productName} (test build)`, version: `${version}-test` },
    afterExtract({ appOutDir }) {
      // The fixture's loader.
      rmSync(path.join(appOutDir, 'resources', 'app'), { recursive: true, force: true })
    },
  }
}

const { OLD_ELECTRON_FOLDER: oldFolder, OLD_ELECTRON_VERSION: oldVersion } = process.env

export default oldFolder && oldVersion ? testBuild(oldFolder, oldVersion) : release
