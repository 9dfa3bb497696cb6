// Electron's main script. It is bundled as CommonJS into dist/, and runs on Electron 25 and later.
import path from 'node:path'
import { locationsOf } from '../api/locations'
import { runBundle } from './code-cache'

/** By then the window shows its page, and all that a launch needs has been compiled. */
const settledMs = 4000

const { home } = locationsOf(path.join(__dirname, '..'))
const app = runBundle(path.join(__dirname, 'app.cjs'), path.join(home, 'window', 'bytecode'))
if (!app.fromCache) setTimeout(() => void app.keep(), settledMs)
