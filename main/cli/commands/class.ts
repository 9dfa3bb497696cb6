import { existsSync } from 'node:fs'
import { Command, Option } from 'commander'
import type { Membership } from '../../api/types'
import { readAssignment } from '../../classroom/assignment'
import { summaryOf } from '../../classroom/live/class-file'
import { readBundle, writeBundle } from '../../classroom/packs/bundle'
import { writeDurably } from '../../files/durable'
import { readText } from '../../files/text'
import { teacherSees } from '../../shared/classes'
import { jsonOption, printNotice, printResult, type Cli, type JsonFlag } from '../command'
import { findProfile } from '../find-profile'

interface LearnerFlags extends JsonFlag {
  profile?: string
  name?: string
}

export function classCommand(cli: Cli): Command {
  const group = new Command('class').description(
    'teach or join a class that meets in a shared folder',
  )
  addTeachersCommands(group, cli)
  addLearnersCommands(group, cli)
  return group
}

function addTeachersCommands(group: Command, { services }: Cli): void {
  const inFolder = (name: string, description: string): Command =>
    group
      .command(name)
      .description(description)
      .argument('<folder>', "the class's folder")
      .addOption(jsonOption())

  inFolder('new', 'start a class, and keep its key in this data folder')
    .requiredOption('--title <text>', 'its title')
    .option('--assignment <file>', 'an assignment to give it')
    .action(async (folder: string, flags: JsonFlag & { title: string; assignment?: string }) => {
      const assignment =
        flags.assignment === undefined ? undefined : readAssignment(flags.assignment)
      const classes = await services.classes()
      const taught = await classes.keys.start(folder, flags.title)
      if (assignment) await classes.teaching(taught.id).shareAssignment(assignment)
      const summary = summaryOf(taught, taught.folder)
      printResult(flags, { outcome: 'started', ...summary }, () =>
        [
          `The class "${summary.title}" is in ${summary.folder}. Its code is ${summary.code}.`,
          'Without its key nobody can read the work. Back it up with `typetutor class key`.',
        ].join('\n'),
      )
    })

  inFolder('give', 'give the class assignments or packs, or new versions of them')
    .argument('<file...>', 'assignments, and files that end in .typepack')
    .action(async (folder: string, files: string[], flags: JsonFlag) => {
      const teaching = await (await services.classes()).teachingIn(folder)
      for (const file of files) {
        if (/\.typepack$/i.test(file)) {
          const contents = readBundle(file)
          await teaching.sharePack(
            (await services.packs.offer(contents, file)).pack,
            writeBundle(contents),
          )
        } else await teaching.shareAssignment(readAssignment(file))
        printResult(flags, { file, outcome: 'given' }, () => `${file} is given to the class.`)
      }
    })

  inFolder('key', "back up the class's key, or add it to this data folder")
    .addOption(new Option('--save <file>', 'write the key to a new file').conflicts('add'))
    .option('--add <file>', 'take the key from this file')
    .action(
      async (
        folder: string,
        { save, add, ...flags }: JsonFlag & { save?: string; add?: string },
      ) => {
        const file = save ?? add
        if (file === undefined) throw new Error('Add --save FILE or --add FILE.')
        const { keyFile, parseKeyFile } = await import('../../classroom/live/keys')
        const key = add === undefined ? undefined : parseKeyFile(readText(add), add)
        const taught = await (await services.classes()).keys.open(folder, key)
        if (!key && existsSync(file)) throw new Error(`${file} exists. Name another file.`)
        if (!key) await writeDurably(file, keyFile(taught).text, { secret: true })
        const summary = {
          file,
          outcome: key ? 'added' : 'saved',
          ...summaryOf(taught, taught.folder),
        }
        printResult(flags, summary, () =>
          key
            ? `This data folder can now read the class "${taught.title}".`
            : `${file} holds the key. Whoever has it can read the class's work.`,
        )
      },
    )
}

function addLearnersCommands(group: Command, { services }: Cli): void {
  const forLearner = (name: string, description: string): Command =>
    group
      .command(name)
      .description(description)
      .option('--profile <profile>', 'a name or a key (default: the only profile)')
      .addOption(jsonOption())
  function keyOf({ profile }: LearnerFlags): string {
    const { profiles } = services
    const key =
      profile === undefined ? profiles.keyAtLaunch() : findProfile(profiles.list(), profile).key
    if (key === undefined)
      throw new Error('Say which profile, with --profile. "typetutor profile list" shows them.')
    return key
  }
  function print(flags: JsonFlag, outcome: string, state: Membership, sentence: string): void {
    const { id, title, folder, code, packs, fault } = state
    printResult(flags, { outcome, id, title, folder, code, packs, fault }, () => sentence)
    if (flags.json) return
    for (const pack of outcome === 'left' ? [] : packs)
      if (services.packs.versionOf(pack.id) !== pack.version)
        printNotice(
          `The class offers a pack. To install it: typetutor pack install "${folder}/${pack.file}"`,
        )
  }

  forLearner('join', 'join a class, take its assignments and hand in the work so far')
    .argument('<folder>', "the class's folder")
    .option('--name <name>', 'the name to give a profile that has none')
    .action(async (folder: string, flags: LearnerFlags) => {
      const member = await (await services.classes()).join(keyOf(flags), folder, flags.name)
      await member.sync({ presence: 'closed' })
      const { state } = member
      const lines = [
        `You have joined "${state.title}". Check with your teacher that its code is ${state.code}.`,
        'The teacher will see:',
        ...teacherSees.map((line) => `  ${line}`),
      ]
      print(flags, 'joined', state, lines.join('\n'))
      if (state.fault) printNotice(`No work is handed in yet. ${state.fault}`)
    })

  forLearner('send', 'hand in the work so far, and take new assignments').action(
    async (flags: LearnerFlags) => {
      const member = await (await services.classes()).joined(keyOf(flags))
      await member.sync({ presence: 'closed' })
      const { state } = member
      if (state.fault) throw new Error(`${state.fault} Your work is safe in your profile.`)
      print(flags, 'sent', state, `Your work is handed in to "${state.title}".`)
    },
  )

  forLearner('leave', 'leave the class; what was handed in stays with the teacher').action(
    async (flags: LearnerFlags) => {
      const { state } = await (await services.classes()).leave(keyOf(flags))
      print(flags, 'left', state, `You have left "${state.title}".`)
      if (state.fault) printNotice(`Your last work was not handed in. ${state.fault}`)
    },
  )
}
