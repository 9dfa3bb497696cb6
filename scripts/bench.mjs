// `npm run bench`, or `npm run bench -- PART...`.
import { setUp, setUpWindow } from './setup/index.mjs'
import { giveUp, run } from './setup/project.mjs'

await setUp().then(setUpWindow).catch(giveUp)
const benchmark = ['node_modules/tsx/dist/cli.mjs', 'scripts/bench/index.ts']
await run(process.execPath, [...benchmark, ...process.argv.slice(2)], { stdio: 'inherit' }).catch(
  giveUp,
)
