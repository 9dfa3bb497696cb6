// The doctor's findings as a text to paste into a message. A path often holds its user's name, so
// folders are described and not named.
import os from 'node:os'
import path from 'node:path'
import { version } from '../../package.json'
import type { Examination } from './doctor'
import type { Locations } from './locations'

export function reportHeading(locations: Locations): string {
  const { electron, node } = process.versions
  const runtime = electron ? `Electron ${electron}` : `Node.js ${node}`
  const memory = Math.round(os.totalmem() / 2 ** 30)
  return [
    `Scala Type Tutor ${version}, ${locations.packaged ? 'installed' : 'from source'}, on ${runtime}`,
    `${os.type()} ${os.release()} on ${os.arch()}, ${os.availableParallelism()} cores, ${memory} GB of memory`,
    ...namedFolders(locations).map(([name, folder]) => `${name} is ${traitsOf(folder)}`),
    '',
  ].join('\n')
}

export function reportLine(finding: Examination, locations: Locations): string {
  const { name, ok, optional, detail, discreetDetail, remedy } = finding
  const state = ok ? 'ok' : optional ? 'note' : 'PROBLEM'
  const line = `${state.padEnd(8)}${name.padEnd(13)}${discreetDetail ?? detail}`
  return withoutNames(remedy ? `${line}\n${' '.repeat(21)}${remedy}` : line, locations)
}

function namedFolders({ root, home, packaged }: Locations): [name: string, folder: string][] {
  return [
    ['<app folder>', packaged ? path.resolve(root, '..', '..') : path.resolve(root)],
    ['<data folder>', home],
    ['<temporary folder>', os.tmpdir()],
  ]
}

function traitsOf(folder: string): string {
  const traits = [
    folder.startsWith(os.homedir() + path.sep) ? 'in the home folder' : 'outside the home folder',
    folder.startsWith('\\\\') && 'on a network share',
    folder.includes(' ') && 'with spaces',
    /[^ -~]/.test(folder) && 'with letters outside ASCII',
    `${folder.length} characters long`,
  ]
  return traits.filter(Boolean).join(', ')
}

function withoutNames(text: string, locations: Locations): string {
  const folders = [...namedFolders(locations), ['<home folder>', os.homedir()] as const]
  // The longest goes first, since one may lie inside another.
  return folders
    .filter(([, folder]) => folder !== path.dirname(folder))
    .sort(([, one], [, other]) => other.length - one.length)
    .reduce((rest, [name, folder]) => rest.replaceAll(folder, name), text)
}
