import { zipSync } from 'fflate'
import { expect } from 'vitest'
import { plainScalac } from './scalac'

/** The classes of a small library, by path. All three compilers can read what 2.12 makes of plain methods. */
export function classesOf(source: string): Record<string, Uint8Array> {
  const { diagnostics, files } = plainScalac('2.12', source)
  expect(diagnostics).toEqual([])
  return Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes, 'base64')]),
  )
}

export function jarOf(source: string): Uint8Array {
  return zipSync(classesOf(source))
}
