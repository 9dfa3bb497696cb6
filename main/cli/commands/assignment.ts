import { existsSync } from 'node:fs'
import { Command, Option } from 'commander'
import type { Assignment, Quiz, ScalaVersion } from '../../api/types'
import {
  assignmentFileName,
  makeAssignment,
  readAssignment,
  writeAssignment,
} from '../../classroom/assignment'
import { lessonsNamed } from '../../classroom/selection'
import type { Course } from '../../course'
import { mostQuizQuestions } from '../../shared/quiz'
import { drillLevels, isSkillId } from '../../shared/skills'
import { scalaVersions } from '../../typechecker/snippet'
import {
  jsonOption,
  noteStatus,
  printResult,
  wholeNumber,
  type Cli,
  type JsonFlag,
} from '../command'
import { writeOutput } from '../output'
import { count } from '../../shared/words'
import { indent } from '../text'

interface Flags extends JsonFlag {
  title?: string
  note?: string
  due?: string
  output?: string
  add?: string[]
  remove?: string[]
  scala?: ScalaVersion | ''
  quiz?: string
  quizLevel?: number
  quizQuestions?: number
}

export function assignmentCommand({ services }: Cli): Command {
  const command = new Command('assignment').description(
    'make, change or show a list of lessons to hand out',
  )

  withDetails(command.command('create'))
    .description('write a new assignment')
    .argument('[lesson...]', 'ids of lessons or chapters, in the order in which to do them')
    .requiredOption('--title <text>', 'its title')
    .option('-o, --output <file>', 'where to write it (default: named after the title)')
    .action(async (names: string[], flags: Flags & { title: string }) => {
      const { course } = services
      const { title, note, due } = flags
      const lessons = lessonsNamed(course, names)
      const made = makeAssignment(course, { title, note, due, lessons, ...settingsIn(flags) })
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
      const made = makeAssignment(course, {
        id: before.id,
        title,
        note,
        due,
        lessons,
        ...settingsIn(flags, before),
      })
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
    .addOption(
      new Option('--scala <version>', 'the version to work in ("" for any)').choices([
        ...scalaVersions,
        '',
      ]),
    )
    .option('--quiz <skills>', 'add a quiz on these skills, with commas between them ("" for none)')
    .option('--quiz-level <n>', 'from 1 to 3 (default: 1)', wholeNumber(1, 3))
    .option(
      '--quiz-questions <n>',
      'how many drills (default: 10)',
      wholeNumber(1, mostQuizQuestions),
    )
    .addOption(jsonOption())
}

function settingsIn(flags: Flags, before?: Assignment): Pick<Assignment, 'scala' | 'quiz'> {
  const scala = (flags.scala ?? before?.scala) || undefined
  const named = flags.quiz?.split(/[,\s]+/).filter(Boolean) ?? before?.quiz?.skills ?? []
  const stray = named.find((name) => !isSkillId(name))
  if (stray !== undefined)
    throw new Error(`There is no skill "${stray}". \`typetutor drill --list\` shows them.`)
  if (named.length === 0 && (flags.quizLevel ?? flags.quizQuestions))
    throw new Error("Name the quiz's skills with --quiz.")
  const quiz: Quiz = {
    skills: named.filter(isSkillId),
    level: drillLevels.find((level) => level === flags.quizLevel) ?? before?.quiz?.level ?? 1,
    questions: flags.quizQuestions ?? before?.quiz?.questions ?? 10,
  }
  return { scala, quiz: named.length > 0 ? quiz : undefined }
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
  const { title, note, due, lessons, scala, quiz } = assignment
  const missing = lessons.map(({ id }) => id).filter((id) => !course.has(id))
  printResult(flags, { file, ...assignment, missing }, () => {
    const width = Math.max(...lessons.map(({ id }) => id.length))
    const rows = lessons.map(
      ({ id, title: its = '' }) =>
        `${id.padEnd(width)}  ${its}${missing.includes(id) ? ' (not in this app)' : ''}`,
    )
    const facts = [
      count(lessons.length, 'lesson'),
      quiz && `a quiz of ${count(quiz.questions, 'drill')}`,
      scala && `Scala ${scala}`,
      due && `due ${due}`,
    ]
      .filter(Boolean)
      .join(', ')
    return `${file}: ${title} (${facts})\n${indent([...(note ? [note, ''] : []), ...rows].join('\n'))}`
  })
  return missing.length === 0
}
