// `npm run bench`.
import { setUp } from './setup/index.mjs'
import { giveUp, run } from './setup/project.mjs'

await setUp().catch(giveUp)
const benchmark = ['node_modules/tsx/dist/cli.mjs', 'scripts/benchmark.ts']
await run(process.execPath, benchmark, { stdio: 'inherit' }).catch(giveUp)
