import path from 'node:path'
import { build, type CliOptions } from 'electron-builder'
import { root } from '../setup/project.mjs'

/** Runs electron-builder for this machine, and returns the files that it made. */
export function electronBuilder(output: string, options: CliOptions = {}): Promise<string[]> {
  return build({
    projectDir: root,
    config: { extends: path.join(root, 'electron.config.ts'), directories: { output } },
    // On a CI machine it would otherwise publish by itself.
    publish: 'never',
    [process.arch]: true,
    ...options,
  })
}

/** electron-builder names the folder of an unpacked app after any processor but x64. */
export const archSuffix = process.arch === 'x64' ? '' : `-${process.arch}`
