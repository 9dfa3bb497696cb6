// `npm run package` builds the installers for this machine. With `-- --test` it then tests them.
// `--uncompressed` saves minutes on Linux, for a build that is only to be tried.
import { parseArgs } from 'node:util'
import { findElectron } from './setup/fixtures.mjs'
import { setUp, setUpWindow } from './setup/index.mjs'
import { oldElectron } from './setup/old-electron.mjs'
import { giveUp, inProject, report, run } from './setup/project.mjs'

await main().catch(giveUp)

/** @returns {Promise<void>} */
async function main() {
  const { values } = parseArgs({
    options: { test: { type: 'boolean' }, uncompressed: { type: 'boolean' } },
  })
  await setUp()
  await setUpWindow()
  const { old } = await findElectron({ download: true })
  const output = inProject(old ? 'release/test-build' : 'release')
  const fixture = {
    OLD_ELECTRON_FOLDER: oldElectron.folder,
    OLD_ELECTRON_VERSION: oldElectron.version,
  }
  const builder = ['node_modules/tsx/dist/cli.mjs', 'scripts/package/index.ts', output]
  await run(process.execPath, [...builder, ...(values.uncompressed ? ['--uncompressed'] : [])], {
    stdio: 'inherit',
    env: { ...process.env, ...(old && fixture) },
  })
  if (old) report(`This is a test build, on Electron ${oldElectron.version}. Do not hand it out.`)

  if (!values.test) return
  await run(process.execPath, ['scripts/test.mjs', 'test/package'], {
    stdio: 'inherit',
    env: { ...process.env, TYPETUTOR_RELEASE: output },
  }).catch(() => (process.exitCode = 1))
}
