import path from 'node:path'
import type { ScalaVersion } from '../../typechecker/snippet'
import type { Typechecker } from '../../typechecker/typechecker'
import type { Course } from '../course'
import type { Edition, Lesson } from '../lesson'
import { quoted, type Problem } from '../problems'
import type { LessonFolder } from '../reading/chapter'
import { readLesson } from '../reading/lesson'
import { perVersion } from '../syntax/versions'
import { missingDetails } from './details'
import { proveExercise } from './exercise'
import type { Proof, Shown } from './proof'
import { References } from './references'
import { proveSample } from './samples'
import { sharingResults } from './shared-results'
import { findTargets, type Target } from './targets'

export interface Verified {
  subject: Target['subject']
  id: string
  folder: string
  /** The versions that a lesson was proved on. */
  scala: ScalaVersion[]
  passed: boolean
  problems: Problem[]
}

export interface VerifyOptions {
  /** Report what is listed or linked to but not written yet, without failing for it. */
  allowMissing?: boolean
  /** Fail for a message of an example, a prediction or a starter that has no kind. */
  requirePlain?: boolean
  /** Fail for a lesson of the course that lacks its name, level or minutes, or an id for stored work. */
  requireDetails?: boolean
  signal?: AbortSignal
}

/**
 * Proves lessons, chapters or folders, or else the whole course. Yields each lesson in order, and a
 * chapter or course only if something is wrong with it. Throws if a target names nothing.
 */
export async function* verify(
  typechecker: Typechecker,
  course: Course,
  wanted: readonly string[],
  {
    allowMissing = false,
    requirePlain = false,
    requireDetails = false,
    signal,
  }: VerifyOptions = {},
): AsyncGenerator<Verified> {
  const done = new AbortController()
  signal?.throwIfAborted()
  signal?.addEventListener('abort', () => done.abort(signal.reason), { signal: done.signal })
  const verifier = new Verifier(typechecker, course, done.signal, requirePlain, requireDetails)
  const started = findTargets(course, wanted).map((target) => {
    const found = verifier.problemsOf(target)
    // It is awaited in its turn, and until then a rejection must not count as unhandled.
    found.catch(() => undefined)
    return { target, found }
  })
  try {
    for (const { target, found } of started) {
      const problems = await found
      signal?.throwIfAborted()
      const { subject, item } = target
      if (subject !== 'lesson' && problems.length === 0) continue
      yield {
        subject,
        id: path.basename(item.folder),
        folder: item.folder,
        scala: subject === 'lesson' ? (item.entry?.scala ?? []) : [],
        passed: problems.every(({ missing }) => allowMissing && missing),
        problems,
      }
    }
  } finally {
    done.abort()
  }
}

class Verifier {
  /** Each compiler works through the lessons at its own pace, and one lesson at a time. */
  private readonly queues = perVersion<Promise<unknown>>(() => Promise.resolve())

  constructor(
    private readonly typechecker: Typechecker,
    private readonly course: Course,
    private readonly signal: AbortSignal,
    private readonly requirePlain: boolean,
    private readonly requireDetails: boolean,
  ) {}

  async problemsOf({ subject, item, home }: Target): Promise<Problem[]> {
    const references = new References(home, this.course)
    const needsDetails = this.requireDetails && this.course.parts.includes(home)
    if (subject === 'lesson') return this.ofLesson(item, references, needsDetails)
    const linked = subject === 'chapter' ? references.ofChapter(item) : references.ofTracks()
    return [...item.findings.problems, ...linked]
  }

  private async ofLesson(
    lessonFolder: LessonFolder,
    references: References,
    needsDetails: boolean,
  ): Promise<Problem[]> {
    if (!lessonFolder.entry) return lessonFolder.findings.problems
    const lesson = readLesson(lessonFolder.entry)
    const shown: Shown = { kinds: new Set(), causes: new Set() }
    const typechecker = sharingResults(this.typechecker)
    const proved = await Promise.all(
      lesson.editions.map((edition) => {
        const turn = this.queues[edition.scala].then(() =>
          this.ofEdition(edition, lesson, { typechecker, shown }),
        )
        this.queues[edition.scala] = turn.catch(() => undefined)
        return turn
      }),
    )
    return [
      ...lesson.problems,
      ...(needsDetails ? missingDetails(lesson) : []),
      ...references.ofLesson(lessonFolder, lesson.links),
      ...withoutRepeats(proved.flat()),
      ...taughtButNotShown(lesson, 'teaches', shown.kinds),
      ...taughtButNotShown(lesson, 'causes', shown.causes),
    ]
  }

  private async ofEdition(
    edition: Edition,
    lesson: Lesson,
    { typechecker, shown }: Pick<Proof, 'typechecker' | 'shown'>,
  ): Promise<Problem[]> {
    const { signal } = this
    signal.throwIfAborted()
    const problems: Problem[] = []
    const report: Proof['report'] = ({ file, line }, message, evidence = []) => {
      const text = [message.trim(), ...evidence].join('\n')
      problems.push({ file, line, scala: edition.scala, message: text })
    }
    const proof = { typechecker, signal, report, shown, requirePlain: this.requirePlain }
    for (const sample of edition.samples) await proveSample(sample, proof)
    for (const sample of edition.changed) await proveSample(sample, proof, 'changed example')
    // Grading with an exercise that was misread would bury its real faults under false ones.
    if (lesson.problems.every(({ file }) => path.basename(file) === 'lesson.md'))
      for (const exercise of edition.exercises) await proveExercise(exercise, edition, proof)
    return problems
  }
}

/**
 * Drops repeated problems. An example that names its compilers is verified once for each edition.
 */
function withoutRepeats(problems: Problem[]): Problem[] {
  const key = ({ file, line, message }: Problem): string => `${file}:${line}:${message}`
  return problems.filter(
    (one, index) => problems.findIndex((other) => key(other) === key(one)) === index,
  )
}

function taughtButNotShown(
  { entry }: Lesson,
  key: 'teaches' | 'causes',
  shown: Set<string>,
): Problem[] {
  return (entry[key] ?? [])
    .filter((name) => !shown.has(name))
    .map((name) => ({
      ...entry.placeOf(key),
      message:
        `The lesson teaches \`${name}\`, but no example, prediction or starter shows it. ` +
        `They show ${quoted([...shown].sort()) || `no known ${key === 'causes' ? 'cause' : 'kind'}`}.`,
    }))
}
