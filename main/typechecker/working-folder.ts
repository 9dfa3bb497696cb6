import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { removeTree } from '../files/remove.mjs'
import { makeTemporaryFolder } from './temporary'

/** How a packaged JVM reaches its toolchain from its working folder, wherever it is installed. */
export const toolchainFromWorkingFolder = path.join('..', 'toolchain')

const workingFolders = new Map<string, string>()

export interface Placement {
  cwd: string
  /** Respells the toolchain's paths in a command or an argument, where that is safer. */
  respell: (text: string) => string
}

/**
 * A class-data archive names its jars by the paths that it was made with. A packaged one has
 * relative paths, which lead through a link beside a temporary working folder.
 */
export function placeJvm(java: string): Placement {
  const toolchain = path.resolve(java, '..', '..', '..')
  const packaged = path.isAbsolute(java) && existsSync(path.join(toolchain, 'toolchain.json'))
  const cwd = packaged ? workingFolderFor(toolchain) : undefined
  // On Windows, Java's launcher loses the characters that the system's code page lacks.
  const spelling = cwd && !isAscii(toolchain) && isAscii(cwd) ? linkOf(cwd) : toolchain
  return { cwd: cwd ?? tmpdir(), respell: (text) => text.replaceAll(toolchain, () => spelling) }
}

function workingFolderFor(toolchain: string): string | undefined {
  try {
    const known = workingFolders.get(toolchain)
    // The system may clear its temporary files under an app that runs for days.
    const folder = known && existsSync(linkOf(known)) && existsSync(known) ? known : link(toolchain)
    workingFolders.set(toolchain, folder)
    return folder
  } catch {
    // Without its archive a JVM only starts more slowly.
    return undefined
  }
}

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text)
}

function link(toolchain: string): string {
  const parent = makeTemporaryFolder()
  process.once('exit', () => remove(parent))
  const folder = path.join(parent, 'work')
  mkdirSync(folder)
  // On Windows a junction needs no rights, as a symbolic link does.
  symlinkSync(toolchain, linkOf(folder), 'junction')
  return folder
}

function linkOf(folder: string): string {
  return path.join(folder, toolchainFromWorkingFolder)
}

function remove(folder: string): void {
  try {
    removeTree(folder)
  } catch {
    // Windows holds a folder while a process that a program started works in it.
  }
}
