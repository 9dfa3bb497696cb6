// `npm run package` builds the unpacked app. With `-- --test` it then tests what it built.
import { rmSync } from 'node:fs'
import path from 'node:path'
import { findElectron } from './setup/fixtures.mjs'
import { loadToolchainBuilder, setUp, setUpWindow } from './setup/index.mjs'
import { oldElectron } from './setup/old-electron.mjs'
import { giveUp, inProject, report, run } from './setup/project.mjs'

const app = await build().catch(giveUp)

if (process.argv.includes('--test')) {
  await run(process.execPath, ['scripts/test.mjs', 'test/package'], {
    stdio: 'inherit',
    env: { ...process.env, TYPETUTOR_APP: app },
  }).catch(() => (process.exitCode = 1))
}

/** @returns {Promise<string>} The app's executable. */
async function build() {
  await setUp()
  await setUpWindow()
  const { old } = await findElectron()

  const resources = inProject('dist/resources')
  rmSync(resources, { recursive: true, force: true })
  const { exportToolchain } = await loadToolchainBuilder()
  await exportToolchain(path.join(resources, 'toolchain'))

  const fixture = {
    OLD_ELECTRON_FOLDER: oldElectron.folder,
    OLD_ELECTRON_VERSION: oldElectron.version,
  }
  const builder = [
    'node_modules/electron-builder/cli.js',
    '--dir',
    '--config',
    'electron.config.ts',
  ]
  await run(process.execPath, builder, {
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1', ...(old && fixture) },
  })

  const executable = inProject(path.join(old ? 'release/test-build' : 'release', executableName()))
  if (old) report(`This is a test build, on Electron ${oldElectron.version}. Do not hand it out.`)
  console.log(executable)
  return executable
}

/** @returns {string} Where electron-builder puts it for this machine. */
function executableName() {
  const arch = process.arch === 'x64' ? '' : `-${process.arch}`
  if (process.platform === 'win32') return `win${arch}-unpacked/Scala Type Tutor.exe`
  if (process.platform === 'darwin')
    return `mac${arch}/Scala Type Tutor.app/Contents/MacOS/Scala Type Tutor`
  return `linux${arch}-unpacked/scala-type-tutor`
}
