import { existsSync } from 'node:fs'
import { Command } from 'commander'
import type { Assignment } from '../../api/types'
import {
  assignmentFileName,
  makeAssignment,
  readAssignment,
  writeAssignment,
} from '../../classroom/assignment'
import { lessonsNamed } from '../../classroom/selection'
import type { Course } from '../../course'
import { jsonOption, noteStatus, printResult, type Cli, type JsonFlag } from '../command'
import { writeOutput } from '../output'
import { count, indent } from '../text'

interface Flags extends JsonFlag {
  title?: string
  note?: string
  due?: string
  output?: string
  add?: string[]
  remove?: string[]
}

export function assignmentCommand({ services }: Cli): Command {
  const command = new Command('assignment').description(
    'make, change or show a list of lessons to hand out',
  )
  // A subcommand copies these settings when it is made, which is before the program passes down its
  // own.

  withDetails(command.command('create'))
    .description('write a new assignment')
    .argument('<lesson...>', 'ids of lessons or chapters, in the order in which to do them')
    .requiredOption('--title <text>', 'its title')
    .option('-o, --output <file>', 'where to write it (default: named after the title)')
    .action(async (names: string[], flags: Flags & { title: string }) => {
      const { course } = services
      const { title, note, due } = flags
      const lessons = lessonsNamed(course, names)
      const made = makeAssignment(course, { title, note, due, lessons })
      const file = flags.output ?? assignmentFileName(made)
      if (existsSync(file))
        throw new Error(`${file} exists. Change it with \`assignment edit\`, or name another file.`)
      await writeOutput(file, writeAssignment(made))
      show(course, file, made, flags)
    })

  withDetails(command.command('edit'))
    .description('change an assignment; learners who open it again get the change')
    .argument('<file>', 'the assignment')
    .option('--title <text>', 'its title')
    .option('--add <lesson...>', 'lessons or chapters to put at the end')
    .option('--remove <lesson...>', 'lessons or chapters to take out')
    .action(async (file: string, flags: Flags) => {
      const { course } = services
      const before = readAssignment(file)
      const { title = before.title, note = before.note, due = before.due } = flags
      const lessons = [
        ...without(course, before, flags.remove ?? []),
        ...lessonsNamed(course, flags.add ?? []),
      ]
      const made = makeAssignment(course, { id: before.id, title, note, due, lessons })
      await writeOutput(file, writeAssignment(made))
      show(course, file, made, flags)
    })

  command
    .command('show')
    .description('list an assignment, and say which of its lessons this app does not have')
    .argument('<file>', 'the assignment')
    .addOption(jsonOption())
    .action((file: string, flags: JsonFlag) => {
      if (!show(services.course, file, readAssignment(file), flags)) noteStatus('failed')
    })
  return command
}

function withDetails(command: Command): Command {
  return command
    .option('--note <text>', 'a note to the learners ("" for none)')
    .option('--due <day>', 'such as 2026-03-31 ("" for none)')
    .addOption(jsonOption())
}

function without(course: Course, { lessons }: Assignment, names: string[]): Assignment['lessons'] {
  const chapterOf = (id: string): string => (course.has(id) ? course.entry(id).chapter : id)
  const means = (name: string, id: string): boolean => name === id || name === chapterOf(id)
  const stray = names.find((name) => !lessons.some(({ id }) => means(name, id)))
  if (stray !== undefined) throw new Error(`The assignment has no lesson or chapter "${stray}".`)
  return lessons.filter(({ id }) => !names.some((name) => means(name, id)))
}

/** Prints the assignment, and returns whether this app has all of its lessons. */
function show(course: Course, file: string, assignment: Assignment, flags: JsonFlag): boolean {
  const { title, note, due, lessons } = assignment
  const missing = lessons.map(({ id }) => id).filter((id) => !course.has(id))
  printResult(flags, { file, ...assignment, missing }, () => {
    const width = Math.max(...lessons.map(({ id }) => id.length))
    const rows = lessons.map(
      ({ id, title: its = '' }) =>
        `${id.padEnd(width)}  ${its}${missing.includes(id) ? ' (not in this app)' : ''}`,
    )
    const facts = count(lessons.length, 'lesson') + (due ? `, due ${due}` : '')
    return `${file}: ${title} (${facts})\n${indent([...(note ? [note, ''] : []), ...rows].join('\n'))}`
  })
  return missing.length === 0
}
