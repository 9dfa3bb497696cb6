// `npm test`, and `npm test -- FILE...`.
import { ensureChromium, ensureElectron } from './setup/fixtures.mjs'
import { setUp, setUpWindow } from './setup/index.mjs'
import { giveUp, run } from './setup/project.mjs'

const args = process.argv.slice(2)

const namesFiles = args.some((arg) => /(^|[\\/])test([\\/]|$)|\.test\.ts$/.test(arg))
const mode = namesFiles || args.includes('--mode') ? [] : ['--mode', 'quick']

await setUp().catch(giveUp)
// Where only some files run, a test that opens a window sets up for it.
if (args.length === 0) await setUpWindow().then(ensureElectron).then(ensureChromium).catch(giveUp)

await run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...mode, ...args], {
  stdio: 'inherit',
}).catch(() => (process.exitCode = 1))
