import path from 'node:path'
import { createInterface } from 'node:readline/promises'
import { Command } from 'commander'
import { bundleName, readBundle, writeBundle } from '../../classroom/packs/bundle'
import { filesInFolder, writeFiles, type PackFiles } from '../../classroom/packs/files'
import { provePack } from '../../classroom/packs/proving'
import { idFrom, scaffold } from '../../classroom/packs/scaffold'
import type { Pack, PackProof } from '../../classroom/packs/types'
import { describeProblem } from '../../course'
import { isFolder, namesIn } from '../../course/reading/files'
import { describeFileError } from '../../files/errors'
import {
  jsonOption,
  noteStatus,
  printNotice,
  printResult,
  type Cli,
  type JsonFlag,
} from '../command'
import { writeOutput } from '../output'
import { count } from '../../shared/words'
import { indent } from '../text'

export function packCommand(cli: Cli): Command {
  const pack = new Command('pack').description("make and install packs of a teacher's own lessons")
  const add = (name: string, description: string): Command =>
    pack.command(name).description(description).addOption(jsonOption())

  add('new', 'start a pack, with one lesson to copy')
    .argument('<folder>', 'a folder that is new or empty')
    .option('--id <id>', "the pack's id (default: from the folder's name)")
    .option('--title <title>', "the pack's title")
    .action((folder: string, flags: JsonFlag) => create(cli, folder, flags))
  add('verify', 'verify a pack with the compilers, which runs its code')
    .argument('<pack>', "a pack's folder or file")
    .action(async (place: string, flags: JsonFlag) => {
      const proof = await prove(cli, isFolder(place) ? filesInFolder(place) : readBundle(place))
      printResult(flags, proof, () => describeProof(proof, place))
    })
  add('bundle', 'verify a pack, and write it as one file')
    .argument('<folder>', "the pack's folder")
    .option('-o, --output <file>', 'the file to write (default: ID-VERSION.typepack)')
    .action((folder: string, flags: JsonFlag) => bundle(cli, folder, flags))
  add('install', 'install a pack for this user, or update it')
    .alias('update')
    .argument('<file>', "the pack's file")
    .option('-y, --yes', 'do not ask first')
    .action((file: string, flags: JsonFlag) => install(cli, file, flags))
  add('list', 'list the installed packs').action((flags: JsonFlag) => list(cli, flags))
  add('remove', "remove a pack; learners' work on it stays")
    .argument('<id>', "the pack's id")
    .action((id: string, flags: JsonFlag) => {
      const removed = cli.services.packs.remove(id)
      printResult(flags, removed, () => `Removed ${describePack(removed)}.`)
    })
  return pack
}

function create(
  { services }: Cli,
  folder: string,
  flags: JsonFlag & { id?: string; title?: string },
): void {
  const name = path.basename(path.resolve(folder))
  const id = flags.id ?? idFrom(name)
  const files = scaffold(id, flags.title ?? name, services.locations.docs)
  if (namesIn(folder).length > 0) throw new Error(`${folder} is not empty.`)
  try {
    writeFiles(files, folder)
  } catch (cause) {
    throw new Error(`Cannot write ${folder}: ${describeFileError(cause)}.`, { cause })
  }
  printResult(flags, { id, folder }, () => `Made the pack ${id} in ${folder}.`)
}

async function bundle(
  cli: Cli,
  folder: string,
  flags: JsonFlag & { output?: string },
): Promise<void> {
  const files = filesInFolder(folder)
  const proof = await prove(cli, files)
  if (!proof.passed || !proof.pack)
    return printResult(flags, proof, () => `${describeProof(proof, folder)}\nNo file was written.`)
  const file = flags.output ?? bundleName(proof.pack)
  await writeOutput(file, writeBundle(files))
  printResult(flags, { ...proof, file }, () => `${describeProof(proof, folder)}\nWrote ${file}.`)
}

async function install(
  { services, signal }: Cli,
  file: string,
  flags: JsonFlag & { yes?: boolean },
): Promise<void> {
  const files = readBundle(file)
  const offer = await services.packs.offer(files, file)
  const { pack, replaces, warnings } = offer
  for (const warning of warnings) printNotice(`Warning: ${warning}`)
  // Confirmation is asked for only in a terminal, since a script cannot answer.
  if (!flags.yes && process.stdin.isTTY && !(await agrees(describePack(pack), signal))) {
    printNotice('Nothing was installed.')
    return noteStatus('failed')
  }
  services.packs.install(files, pack)
  const instead = replaces ? `, in place of version ${replaces.version}` : ''
  printResult(flags, offer, () => `Installed ${describePack(pack)}${instead}.`)
  printNotice(`Its lessons' ids start with "${pack.id}.", and \`typetutor lessons\` lists them.`)
}

function list({ services }: Cli, flags: JsonFlag): void {
  const packs = services.packs.list()
  if (packs.length === 0) printNotice('No pack is installed.')
  for (const pack of packs) {
    printResult(flags, pack, () => (pack.fault ? `${pack.id}: ${pack.fault}` : describePack(pack)))
    if (pack.fault) noteStatus('failed')
  }
}

async function prove({ services, signal }: Cli, files: PackFiles): Promise<PackProof> {
  const proof = await provePack(files, {
    typechecker: services.typechecker,
    course: services.builtInCourse,
    signal,
    onLesson: ({ id, passed }) => printNotice(`${passed ? '✓' : '✗'} ${id}`),
  })
  if (!proof.passed) noteStatus('failed')
  return proof
}

async function agrees(pack: string, signal: AbortSignal): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, terminal: false })
  printNotice(`Install ${pack}? [y/N]`)
  signal.addEventListener('abort', () => terminal.close())
  try {
    for await (const line of terminal) return /^y(es)?$/i.test(line.trim())
    return false
  } finally {
    terminal.close()
  }
}

function describePack({ id, version, title, lessons }: Pack): string {
  return `${id} ${version}, "${title}" (${count(lessons.length, 'lesson')})`
}

function describeProof({ pack, passed, problems }: PackProof, place: string): string {
  if (passed && pack) return `Proved ${describePack(pack)}.`
  const lines = problems.map((problem) => {
    const [first = '', ...more] = describeProblem({
      ...problem,
      file: path.join(place, problem.file),
    }).split('\n')
    return [first, ...more.map((line) => indent(line, '    '))].join('\n')
  })
  return [...lines, `${count(problems.length, 'problem')} to fix.`].join('\n')
}
