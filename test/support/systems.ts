import { symlinkSync } from 'node:fs'
import path from 'node:path'
import type { TestContext } from 'vitest'
import { temporaryFolder } from './folders'

export const isWindows = process.platform === 'win32'

/** Each of these skips the test where it cannot apply, and the report then gives the reason. */
export function needsLinux({ skip }: TestContext, what: string) {
  skip(process.platform !== 'linux', `It needs ${what}, which only Linux has.`)
}

export function needsUnix({ skip }: TestContext, what: string) {
  skip(isWindows, `It needs ${what}, which Windows lacks.`)
}

export function needsFileLinks({ skip }: TestContext) {
  const folder = temporaryFolder({ file: '' })
  try {
    symlinkSync(path.join(folder, 'file'), path.join(folder, 'link'))
  } catch {
    skip('It needs a link to a file, which Windows allows only in developer mode.')
  }
}
