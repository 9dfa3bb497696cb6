import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { removeTree } from '../../main/files/remove.mjs'
import { run } from '../setup/project.mjs'
import { archSuffix, electronBuilder } from './builder'
import { artifactName, product } from './product'

export async function buildForMac(output: string): Promise<string[]> {
  const folder = path.join(output, `mac${archSuffix}`)
  removeTree(folder)
  await electronBuilder(output)
  symlinkSync('/Applications', path.join(folder, 'Applications'))
  const image = path.join(output, artifactName('mac', '.dmg'))
  // Only LZMA keeps an image within the limit on size, and electron-builder does not offer it.
  const options = ['-format', 'ULMO', '-fs', 'HFS+', '-volname', product.title]
  for (let tried = 1; ; tried++) {
    try {
      await run('hdiutil', ['create', '-ov', ...options, '-srcfolder', folder, image])
      return [image]
    } catch (error) {
      // It fails with "Resource busy" while the system scans the new files.
      if (tried === 5) throw error
      await pause(tried * 10_000)
    }
  }
}
