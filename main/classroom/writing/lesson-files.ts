// Turns a written lesson into the files of a pack's lesson.
import { Course } from '../../course'
import { assess } from '../../course/grading/grade'
import { keyedChecks } from '../../course/grading/shortcuts'
import { messageOf } from '../../files/errors'
import { Refusal } from '../../shared/refusal'
import { withUnpacked, type PackFiles } from '../packs/files'
import { readPackFolder } from '../packs/reading'
import { isRejection, predicted, rejectionOf, verdictOf, type CompilerContext } from './outcomes'
import type {
  WrittenExercise,
  WrittenLesson,
  WrittenPack,
  WrittenPart,
  WrittenProof,
} from './types'

export interface LessonFiles extends WrittenProof {
  /** By their names in the lesson's folder. */
  files: Record<string, string>
  /** For each line of lesson.md, the id of the part that it comes from. */
  origins: string[]
}

const chapter = 'lessons'

/** A JSON string is also a valid YAML string. */
const yaml = (text: string): string => JSON.stringify(oneLine(text))
const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** A teacher's text stays text: no line of it opens a box, a section or an example. */
function prose(text: string): string {
  const escaped = text
    .trim()
    .replace(/^(?=:::|\/\/\|)/gm, '\\')
    .replace(/^#{1,2}(?=[ \t])/gm, '###')
    .replace(/^(`{3,})[ \t]*(?:scala|diff.*)[ \t]*$/gm, '$1scala sketch')
  return `${escaped}\n`
}

function fence(directives: string[], code: string): string {
  const longest = Math.max(2, ...(code.match(/^`+/gm) ?? []).map(({ length }) => length))
  const ticks = '`'.repeat(longest + 1)
  const lines = [
    ...directives.map((one) => `//| ${one}`),
    code.trimEnd().replace(/^\/\/\|/gm, '// |'),
  ]
  return `${ticks}scala\n${lines.join('\n')}\n${ticks}\n`
}

export async function lessonFiles(
  lesson: WrittenLesson,
  compiler: CompilerContext,
): Promise<LessonFiles> {
  const made: LessonFiles = { files: {}, origins: [], problems: [], answers: {} }
  let page = ''
  function add(origin: string, text: string): void {
    page += `${text}\n`
    made.origins.push(...text.split('\n').map(() => origin))
  }
  async function noting(at: string, work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => {
      compiler.signal?.throwIfAborted()
      made.problems.push({ at, message: messageOf(error) })
    })
  }
  async function textOf(part: WrittenPart): Promise<string> {
    if (part.kind === 'text') return prose(part.text)
    if (part.kind === 'example') return fence(await verdictOf(part.code, compiler), part.code)
    const { directives, answer } = await predicted(part, compiler)
    made.answers[part.id] = answer
    return `::: predict ${part.id}\n${prose(part.question)}\n${fence(directives, part.code)}\n${prose(part.explanation)}:::\n`
  }

  const { title, scala, parts, exercise, takeaway } = lesson
  add(
    'lesson',
    `---\ntitle: ${yaml(title)}\nscala: [${scala}]\n${exercise ? '' : 'exercise: false\n'}---\n`,
  )
  for (const part of parts.filter((each) => each.kind === 'text' || each.code.trim()))
    await noting(part.id, async () => add(part.id, await textOf(part)))
  add('lesson', `::: takeaway\n${prose(takeaway)}:::`)
  made.files['lesson.md'] = page
  if (exercise)
    await noting('exercise', () => addExercise(made.files, lesson.id, exercise, compiler))
  return made
}

async function addExercise(
  files: Record<string, string>,
  id: string,
  { task, starter, solution, hints, checks }: WrittenExercise,
  compiler: CompilerContext,
): Promise<void> {
  if (isRejection(await verdictOf(solution, compiler)))
    throw new Refusal('bad-input', 'The solution does not compile.')
  const sections: string[] = []
  for (const { id, name, code, expects } of checks) {
    const outcome =
      expects === 'fails'
        ? await rejectionOf(code, solution, compiler)
        : expects === 'true'
          ? 'holds'
          : 'compiles'
    if (!outcome)
      throw new Refusal(
        'bad-input',
        `The code of the check “${oneLine(name)}” compiles with the solution, and must not.`,
      )
    const tried = expects === 'true' ? asserting(code) : code
    sections.push(`## Check ${id}: ${oneLine(name)}\n\n${fence([outcome], tried)}`)
  }
  const listed = hints.map((hint, index) => `${index + 1}. ${oneLine(hint)}\n`).join('')
  const write = (symptoms: string[]): void => {
    const stated = symptoms.map((one) => `//| ${one}\n`).join('')
    files['exercise.md'] = [
      prose(task),
      `## Starter\n\n${stated}`,
      `## Hints\n\n${listed}`,
      ...sections,
    ].join('\n')
  }
  files['starter.scala'] = `${starter.trimEnd()}\n`
  files['solution.scala'] = `${solution.trimEnd()}\n`
  const verdict = await verdictOf(starter, compiler)
  if (isRejection(verdict)) return write(verdict)
  // The exercise must be readable before the grader can tell which check the starter fails.
  write(['misses: no-shortcut'])
  const missed = await firstMissed(
    packOf({ id: 'trial', title: 'Trial', version: 1 }, [[id, files]]),
    compiler,
  )
  if (missed) write([`misses: ${missed}`])
}

function asserting(code: string): string {
  return /\bassert\(/.test(code)
    ? code
    : code.trimEnd().replace(/[^\n]*$/, (last) => `assert(\n  ${last}\n)`)
}

/** The id of a check that the starter of the pack's one lesson fails. */
function firstMissed(
  files: PackFiles,
  { typechecker, signal }: CompilerContext,
): Promise<string | undefined> {
  return withUnpacked(files, async (folder) => {
    const course = new Course([readPackFolder(folder).part])
    const exercise = course.exercise(course.entries[0]?.id ?? '')
    const { grade } = await assess(typechecker, exercise, { code: exercise.starter.code, signal })
    if (grade.reason) throw new Refusal('no-verdict', grade.reason)
    const failed = grade.checks.find(({ passed }) => !passed)
    return keyedChecks(exercise).find(({ name }) => name === failed?.name)?.id
  })
}

export function packOf(
  { id, title, version }: Omit<WrittenPack, 'lessons'>,
  lessons: [id: string, files: Record<string, string>][],
): PackFiles {
  const listed = lessons.map(([lesson]) => `  - ${yaml(lesson)}\n`).join('')
  return new Map([
    ['pack.yaml', `id: ${yaml(id)}\ntitle: ${yaml(title)}\nversion: "${version}"\n`],
    ['course.yaml', `format: 1\nchapters:\n  - ${chapter}\n`],
    [
      `${chapter}/chapter.md`,
      `---\ntitle: ${yaml(title)}\nlessons:\n${listed}---\n\nLessons from your teacher.\n`,
    ],
    ...lessons.flatMap(([lesson, files]) =>
      Object.entries(files).map(([name, text]): [string, string] => [
        `${chapter}/${lesson}/${name}`,
        text,
      ]),
    ),
  ])
}
