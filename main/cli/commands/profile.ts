import { existsSync } from 'node:fs'
import path from 'node:path'
import { Command, Option } from 'commander'
import { messageOf } from '../../files/errors'
import { exportFileName, readExport, writeExport, type Export } from '../../progress/export'
import type { ProfileSummary } from '../../progress/summaries'
import { isSameLearner } from '../../progress/identity'
import { mergeProgress } from '../../progress/merge'
import type { ProfileStore } from '../../progress/store'
import {
  exportProfile,
  importAsNew,
  importInto,
  isSurelyOf,
  profileOf,
} from '../../progress/transfer'
import { refusalCode } from '../../shared/refusal'
import {
  jsonOption,
  noteStatus,
  printNotice,
  printResult,
  type Cli,
  type JsonFlag,
} from '../command'
import { findProfile } from '../find-profile'
import { writeOutput } from '../output'

interface ExportFlags extends JsonFlag {
  to: string
  name?: string
}

interface ImportFlags extends JsonFlag {
  into?: string
  new?: boolean
}

export function profileCommand({ services }: Cli): Command {
  const group = new Command('profile').description("list, export and import learners' profiles")
  group
    .command('list')
    .description('list the profiles on this computer')
    .addOption(jsonOption())
    .action((flags: JsonFlag) => list(services.profiles, flags))
  group
    .command('export')
    .description('write each profile to a file of its own')
    .argument('[profile...]', 'names or keys (default: all)')
    .option('--to <folder>', 'where the files go', '.')
    .option('--name <name>', 'the name to give a profile that has none')
    .addOption(jsonOption())
    .action((wanted: string[], flags: ExportFlags) => exportAll(services.profiles, wanted, flags))
  group
    .command('import')
    .description("merge each file into its learner's profile, or make a profile of it")
    .argument('<file...>', 'exported profiles')
    .option('--into <profile>', 'merge into this profile, whoever the files are from')
    .addOption(new Option('--new', 'make a new profile of each file').conflicts('into'))
    .addOption(jsonOption())
    .action((files: string[], flags: ImportFlags) => importAll(services.profiles, files, flags))
  return group
}

function list(store: ProfileStore, flags: JsonFlag): void {
  const profiles = store.list()
  if (profiles.length === 0) printNotice('There are no profiles yet.')
  for (const { key, learner, savedAt, problem } of profiles) {
    const { id, name } = learner ?? {}
    const state = problem ? `cannot be read: ${problem}` : `saved ${savedAt?.slice(0, 10)}`
    const row = `${name ?? 'No name'} (key ${key}, ${state})`
    printResult(flags, { key, id, name, savedAt, problem }, () => row)
    if (problem) noteStatus('failed')
  }
}

async function exportAll(store: ProfileStore, wanted: string[], flags: ExportFlags): Promise<void> {
  const all = store.list()
  const chosen = wanted.length > 0 ? wanted.map((each) => findProfile(all, each)) : all
  if (chosen.length === 0) throw new Error('There are no profiles yet.')
  for (const { key, learner, problem } of chosen) {
    await orRefuse(flags, { key }, async () => {
      if (!problem && !learner?.name && flags.name === undefined)
        throw new Error(`The profile "${key}" has no name. Give it one with --name.`)
      const exported = await exportProfile(store, key, flags.name)
      const { id, name } = exported.learner
      const file = path.join(flags.to, exportFileName(exported.learner))
      await writeOutput(file, writeExport(withWorkIn(file, exported)))
      printResult(flags, { key, outcome: 'exported', id, name, file }, () => `${name}: ${file}`)
    })
  }
}

/** Merges in the existing file, which may hold work that the learner did at another computer. */
function withWorkIn(file: string, exported: Export): Export {
  if (!existsSync(file)) return exported
  const earlier = readExport(file)
  if (!isSameLearner(earlier.learner, exported.learner))
    throw new Error(`${file} holds another learner's work. Choose another folder.`)
  return { ...exported, progress: mergeProgress(exported.progress, earlier.progress) }
}

async function importAll(store: ProfileStore, files: string[], flags: ImportFlags): Promise<void> {
  const into = flags.into === undefined ? undefined : findProfile(store.list(), flags.into)
  for (const file of files) {
    await orRefuse(flags, { file }, async () => {
      const exported = readExport(file)
      const target = flags.new ? undefined : (into ?? ownProfile(store, file, exported))
      const { outcome, key, name, gains, summary } = await (target
        ? importInto(store, target.key, exported)
        : importAsNew(store, exported))
      const added = Object.fromEntries(gains.map(({ kind, count }) => [kind, count]))
      printResult(flags, { file, outcome, key, name, added }, () =>
        [`${file}: ${summary}`, ...gains.map(({ label, count }) => `  ${label}: ${count}`)].join(
          '\n',
        ),
      )
    })
  }
}

function ownProfile(
  store: ProfileStore,
  file: string,
  { learner }: Export,
): ProfileSummary | undefined {
  const found = profileOf(store, learner)
  if (!found?.learner || isSurelyOf(found.learner, learner)) return found
  throw new Error(
    `${file} is from "${learner.name}", whose profile here is named "${found.learner.name}". ` +
      `If they are one person, add --into ${found.key}. If they are not, add --new.`,
  )
}

/** Reports a failure of one item, so that the other items are still processed. */
async function orRefuse(flags: JsonFlag, item: object, work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    const reason = messageOf(error)
    const code = refusalCode(error)
    if (flags.json) printResult(flags, { ...item, outcome: 'refused', reason, code }, () => reason)
    else printNotice(reason)
    noteStatus('unable')
  }
}
