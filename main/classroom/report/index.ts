// A class report from learners' exports. It has no compiler, so it cannot run their code.
import type { Course } from '../../course'
import { LessonWording } from '../../course/stored-work'
import type { Export } from '../../progress/export'
import type { AssignmentDraft } from '../assignment'
import { selectionOf } from '../selection'
import { dayOf } from '../words'
import type { ClassExports } from './class-exports'
import { commonAnswers, commonPredictions } from './mistakes'
import { practiceOf } from './practice'
import type {
  ClassReport,
  LessonWork,
  ReportedLearner,
  ReportedLesson,
  ReportRequest,
  Stuck,
} from './report'
import { groupExportsByLearner, type MergedLearner } from './roster'
import { describeWork, lastActiveAt, standingIn, stuckExerciseIn, stuckMeans } from './work'

const caveat =
  'Results are as the learners’ apps recorded them. No code was compiled or run for this report, ' +
  'and a learner can edit an export.'

export interface ReportData {
  report: ClassReport
  /** What the learner of this name did in each of the report's lessons that they have begun. */
  workOf(name: string): LessonWork[]
}

export function reportOn(
  course: Course,
  classExports: ClassExports,
  request: ReportRequest = {},
): ReportData {
  const { members, notes } = groupExportsByLearner(classExports.exports, request)
  const selection = request.scope && selectionOf(course, request.scope)
  const lessons = (selection?.lessons ?? begunLessons(course, members)).map(({ id, title }) => ({
    id,
    title: course.has(id) ? course.entry(id).title : (title ?? id),
    name: course.has(id) ? course.entry(id).name : undefined,
  }))
  const byName = new Map(members.map((member) => [member.name, member]))
  const worded = lessons.map((lesson) => ({
    lesson,
    wording: new LessonWording(course, lesson.id),
  }))
  let report: ClassReport | undefined

  function makeReport(): ClassReport {
    const columns = worded.map(({ lesson, wording }) => ({
      lesson,
      wording,
      works: present(members.map((member) => member.lessons.get(lesson.id))),
    }))
    return {
      title: selection?.title ?? 'All lessons that someone has begun',
      due: selection?.due,
      caveat,
      stuckMeans,
      files: classExports.exports.length,
      refused: [...classExports.refused].sort((a, b) => a.file.localeCompare(b.file)),
      notes,
      lessons,
      learners: members.map((member) => ({
        ...summarise(member, lessons, selection?.due),
        ...practiceOf(member, selection),
      })),
      stuck: whoIsStuck(members, lessons),
      wrongAnswers: commonAnswers(course, columns),
      wrongPredictions: commonPredictions(course, columns),
      assignments: assignmentsIn(classExports.exports),
    }
  }

  return {
    // This is computed on first use, so that showing one learner does not summarise the whole
    // class.
    get report() {
      return (report ??= makeReport())
    },
    workOf: (name) =>
      worded.flatMap(({ lesson, wording }) => {
        const work = byName.get(name)?.lessons.get(lesson.id)
        return work && standingIn(work) !== 'not-started'
          ? [describeWork(lesson, work, wording)]
          : []
      }),
  }
}

/** In course order, and then those that this app lacks. */
function begunLessons(course: Course, members: MergedLearner[]): { id: string; title?: string }[] {
  const begun = new Set<string>()
  for (const { lessons } of members)
    for (const [id, work] of lessons)
      if (!begun.has(id) && standingIn(work) !== 'not-started') begun.add(id)
  const unknown = [...begun].filter((id) => !course.has(id)).sort()
  return [...course.entries.filter(({ id }) => begun.has(id)), ...unknown.map((id) => ({ id }))]
}

function summarise(
  member: MergedLearner,
  lessons: ReportedLesson[],
  due?: string,
): Omit<ReportedLearner, 'skills'> {
  const { name, id, files } = member
  const row = lessons.map((lesson) => member.lessons.get(lesson.id))
  const standings = row.map(standingIn)
  const works = present(row)
  const predictions = { made: 0, right: 0 }
  for (const work of works)
    for (const { right } of Object.values(work.predictions)) {
      predictions.made++
      if (right) predictions.right++
    }
  return {
    name,
    id,
    files,
    standings,
    done: standings.filter((standing) => standing === 'done').length,
    late: due ? works.filter(({ doneAt }) => dayOf(doneAt) > due).length : 0,
    stuck: standings.filter((standing) => standing === 'stuck').length,
    predictions,
    lastActive: dayOf(works.map(lastActiveAt).reduce((a, b) => (a > b ? a : b), '')),
  }
}

function present<Item>(items: (Item | undefined)[]): Item[] {
  return items.filter((item) => item !== undefined)
}

function whoIsStuck(members: MergedLearner[], lessons: ReportedLesson[]): Stuck[] {
  return lessons
    .map((lesson) => ({
      lesson,
      learners: members.flatMap(({ name, lessons: works }) => {
        const work = works.get(lesson.id)
        const exercise = work && standingIn(work) === 'stuck' && stuckExerciseIn(work)
        if (!exercise) return []
        return [{ name, submissions: exercise.attempts.length, hints: exercise.hintsSeen }]
      }),
    }))
    .filter(({ learners }) => learners.length > 0)
    .sort((a, b) => b.learners.length - a.learners.length)
}

function assignmentsIn(exports: Export[]): AssignmentDraft[] {
  const editions = exports
    .flatMap(({ progress }) => Object.entries(progress.assignments ?? {}))
    .sort(([, a], [, b]) => (a.savedAt ?? '').localeCompare(b.savedAt ?? ''))
  return [...new Map(editions)].map(([id, { title, due, lessons, scala, quiz }]) => ({
    id,
    title,
    due,
    lessons,
    scala,
    quiz,
  }))
}
