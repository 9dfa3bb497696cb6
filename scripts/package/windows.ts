import { cpSync } from 'node:fs'
import path from 'node:path'
import { portableFolder } from '../../main/api/data-folder'
import { removeTree } from '../../main/files/remove.mjs'
import { archSuffix, electronBuilder } from './builder'
import { packageFile } from './product'

export async function buildForWindows(output: string): Promise<string[]> {
  const installers = await electronBuilder(output)
  // The same app with its data folder. A zip would pass the limit on size, and electron-builder's
  // `portable` target unpacks the whole app at each launch.
  const app = path.join(output, `win${archSuffix}-unpacked`)
  const data = path.join(app, portableFolder)
  cpSync(packageFile(portableFolder), data, { recursive: true })
  try {
    const archives = await electronBuilder(output, { prepackaged: app, win: ['7z'] })
    return [...installers, ...archives].filter((file) => /\.(exe|7z)$/.test(file))
  } finally {
    removeTree(data)
  }
}
