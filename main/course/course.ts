import type { ExplainedDiagnostic } from '../explain/explanation'
import { firstExercise } from '../shared/exercises'
import type { ScalaVersion } from '../typechecker/snippet'
import { checkNames } from './grading/shortcuts'
import type { Edition, Entry, ExerciseSpec, Lesson } from './lesson'
import type { CourseOutline, Exercise, LessonPage, LessonSummary, Prediction, Track } from './page'
import { describeProblem, type Problem } from './problems'
import type { ChapterFolder, CourseFolder, PlacedTrack } from './reading/chapter'
import { readLesson } from './reading/lesson'

const mostLinks = 2

/**
 * The lessons in course order. Only front matter is read up front, and a lesson that cannot be read
 * harms no other. Methods that take an id throw a readable error if there is no such lesson or
 * version, or if the lesson is malformed. `scala` defaults to the lesson's first version.
 */
export class Course {
  readonly chapters: ChapterFolder[]
  readonly entries: Entry[]
  private readonly byId: Map<string, Entry>
  private readonly lessons = new Map<string, Lesson>()

  constructor(readonly parts: readonly CourseFolder[]) {
    this.chapters = parts.flatMap((part) => part.chapters)
    this.entries = this.chapters.flatMap(entriesOf)
    // If two lessons have the same id, the first is used.
    this.byId = new Map([...this.entries].reverse().map((entry) => [entry.id, entry]))
  }

  outline(): CourseOutline {
    const terms = this.chapters.flatMap((chapter) => chapter.terms.map(({ term }) => term))
    const sortKey = (name: string): string => name.replaceAll('`', '')
    return {
      chapters: this.chapters
        .map((chapter) => ({
          id: chapter.id,
          title: chapter.title,
          introduction: chapter.introduction,
          lab: chapter.lab,
          lessons: entriesOf(chapter).map((entry) => this.summary(entry)),
        }))
        .filter(({ lessons }) => lessons.length > 0),
      path: this.usable(this.parts.flatMap(({ path }) => path ?? []))[0],
      tracks: this.usable(this.parts.flatMap(({ tracks = [] }) => tracks)),
      glossary: terms.sort((a, b) => sortKey(a.name).localeCompare(sortKey(b.name), 'en')),
    }
  }

  /** Faults in the lists of chapters and lessons, in glossaries and in front matter. */
  problems(): Problem[] {
    const lessonFolders = this.chapters.flatMap((chapter) => chapter.lessonFolders)
    return [...this.parts, ...this.chapters, ...lessonFolders].flatMap(
      ({ findings }) => findings.problems,
    )
  }

  /** For the learner: a lesson or chapter that cannot be read is not in the outline. */
  notices(): string[] {
    const lost = [
      ...this.parts.filter(({ chapters }) => chapters.length === 0),
      ...this.chapters.filter(({ lessonFolders }) => lessonFolders.length === 0),
      ...this.chapters.flatMap(({ lessonFolders }) => lessonFolders.filter(({ entry }) => !entry)),
    ]
    return lost.flatMap(({ findings }) => {
      const cause = findings.problems.find(({ missing }) => !missing)
      return cause ? [`A part of the course is left out. ${describeProblem(cause)}`] : []
    })
  }

  has(id: string): boolean {
    return this.byId.has(id)
  }

  entry(id: string): Entry {
    const entry = this.byId.get(id)
    if (!entry) throw new Error(`There is no lesson "${id}".`)
    return entry
  }

  /** Ids of the lessons that teach a kind of diagnostic, in course order. */
  teaching(kind: string | undefined): string[] {
    if (kind === undefined) return []
    return this.entries.filter(({ teaches }) => teaches.includes(kind)).map(({ id }) => id)
  }

  /** Ids of the lessons to link from a diagnostic, in course order, so the most basic is first. */
  lessonsFor(
    diagnostic: Pick<ExplainedDiagnostic, 'kind' | 'cause' | 'misread' | 'echoOf'>,
  ): string[] {
    const { kind, cause = kind, misread, echoOf } = diagnostic
    if (echoOf !== undefined || cause === undefined) return []
    return this.entries
      .filter(({ teaches, causes }) =>
        causes ? causes.includes(cause) : !misread && kind !== undefined && teaches.includes(kind),
      )
      .slice(0, mostLinks)
      .map(({ id }) => id)
  }

  page(id: string, scala?: ScalaVersion): LessonPage {
    const entry = this.entry(id)
    const { scala: version, blocks, takeaway, exercise, exercises } = this.edition(id, scala)
    const index = this.entries.indexOf(entry)
    return {
      ...this.summary(entry),
      version,
      blocks,
      exercise: exercise && exerciseForPage(exercise),
      exercises: exercises.map(exerciseForPage),
      takeaway,
      leadsTo: this.entries.filter(({ buildsOn }) => buildsOn.includes(id)).map((one) => one.id),
      previous: this.entries[index - 1]?.id,
      next: this.entries[index + 1]?.id,
    }
  }

  exercise(id: string, scala?: ScalaVersion, exercise = firstExercise): ExerciseSpec {
    const { exercises } = this.edition(id, scala)
    const found = exercises.find((one) => one.id === exercise)
    if (found) return found
    const known = exercises.map((one) => `"${one.id}"`).join(', ')
    throw new Error(`The lesson "${id}" has no exercise "${exercise}". It has ${known || 'none'}.`)
  }

  solution(id: string, scala?: ScalaVersion, exercise?: string): string {
    return this.exercise(id, scala, exercise).solution.code
  }

  prediction(id: string, scala: ScalaVersion | undefined, prediction: string): Prediction {
    const { samples } = this.edition(id, scala)
    const block = samples.find((sample) => sample.block.id === prediction)?.block
    if (block?.kind !== 'prediction')
      throw new Error(`The lesson "${id}" has no prediction "${prediction}".`)
    return block
  }

  edition(id: string, scala?: ScalaVersion): Edition {
    const entry = this.entry(id)
    const lesson = this.lessons.get(id) ?? readLesson(entry)
    const [problem] = lesson.problems
    if (problem) throw new Error(`The lesson "${id}" is malformed. ${describeProblem(problem)}`)
    this.lessons.set(id, lesson)
    const edition = lesson.editions.find((one) => one.scala === (scala ?? entry.scala[0]))
    if (!edition)
      throw new Error(
        `The lesson "${id}" runs on Scala ${entry.scala.join(' and ')}, not ${scala}.`,
      )
    return edition
  }

  /** None for a lesson that is absent or malformed, so that it does not block work on the others. */
  readableEditions(id: string): Edition[] {
    try {
      return this.entry(id).scala.map((scala) => this.edition(id, scala))
    } catch {
      return []
    }
  }

  /** Drops the lessons that the course lacks. If two tracks have the same id, the first is used. */
  private usable(tracks: PlacedTrack[]): Track[] {
    return tracks
      .map(({ track }) => ({ ...track, lessons: track.lessons.filter((id) => this.has(id)) }))
      .filter(({ lessons }) => lessons.length > 0)
      .filter((track, _, all) => all.find(({ id }) => id === track.id) === track)
  }

  private summary(entry: Entry): LessonSummary {
    const { id, chapter, title, scala, name, level, minutes, history, furtherExercises, project } =
      entry
    const buildsOn = entry.buildsOn.filter((other) => this.has(other))
    return {
      id,
      chapter,
      title,
      scala,
      buildsOn,
      name,
      level,
      minutes,
      history,
      furtherExercises,
      project,
      withoutExercise: entry.withoutExercise,
    }
  }
}

function exerciseForPage(exercise: ExerciseSpec): Exercise {
  const { id, title, task, starter, hints, switches } = exercise
  return { id, title, task, starter, checks: checkNames(exercise), hints, switches }
}

export function entriesOf({ lessonFolders }: ChapterFolder): Entry[] {
  return lessonFolders.flatMap(({ entry }) => entry ?? [])
}
