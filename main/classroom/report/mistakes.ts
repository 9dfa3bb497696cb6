// The commonest wrong answers and wrong predictions, with what the lessons asked.
import type { Course } from '../../course'
import { rightChoice } from '../../course/choices'
import type { Edition, ExerciseSpec } from '../../course/lesson'
import type { LessonWording } from '../../course/stored-work'
import type { Attempt, LessonProgress, PredictionRecord } from '../../shared/progress/records'
import type { ScalaVersion } from '../../typechecker/snippet'
import { groupBy } from '../groups'
import type { CommonAnswer, CommonPrediction, ReportedLesson } from './report'
import { faultOf, truncateCode } from './work'

/** A lesson, with the work of each learner who has any in it. */
export interface ClassWorkInLesson {
  lesson: ReportedLesson
  works: LessonProgress[]
  wording: LessonWording
}

const mistakesShown = 20
const samplesShown = 3

/** A learner counts once for each way of failing, even if they passed later. */
export function commonAnswers(course: Course, columns: ClassWorkInLesson[]): CommonAnswer[] {
  const groups = columns.flatMap(({ lesson, works, wording }) => {
    const of = works.filter(({ attempts }) => attempts.length > 0).length
    const byFault = groupBy(works, (work) => failures(work).map((one) => faultOf(one, wording)))
    return [...byFault].map(([fault, theirWork]) => ({ lesson, wording, fault, of, theirWork }))
  })
  groups.sort((a, b) => b.theirWork.length - a.theirWork.length)
  return groups.slice(0, mistakesShown).map(({ lesson, wording, fault, of, theirWork }) => {
    // For each learner, one attempt of each text.
    const written = theirWork.flatMap((work) => {
      const alike = failures(work).filter((attempt) => faultOf(attempt, wording) === fault)
      return [...new Map(alike.map((attempt) => [withoutSpaces(attempt.code), attempt])).values()]
    })
    const commonest = largestFirst(groupBy(written, ({ code }) => [withoutSpaces(code)]))
    const exerciseOn = (scala?: ScalaVersion): ExerciseSpec | undefined =>
      editionOf(course, lesson.id, scala)?.exercise
    const samples = commonest.slice(0, samplesShown).map((alike) => ({
      learners: alike.length,
      ...compareWithStarter(alike[0].code, exerciseOn(alike[0].scala)),
    }))
    const task = exerciseOn(commonest[0]?.[0].scala)?.task
    return { lesson, fault, learners: theirWork.length, of, task, samples }
  })
}

export function commonPredictions(
  course: Course,
  columns: ClassWorkInLesson[],
): CommonPrediction[] {
  const groups = columns.flatMap(({ lesson, works, wording }) => {
    const byPrediction = groupBy(works, ({ predictions }) => Object.keys(predictions))
    return [...byPrediction].map(([prediction, theirWork]) => {
      const wrong = theirWork
        .map(({ predictions }) => predictions[prediction])
        .filter((record): record is PredictionRecord => record?.right === false)
      return { lesson, prediction, of: theirWork.length, wrong, wording }
    })
  })
  return groups
    .filter(({ wrong }) => wrong.length > 0)
    .sort((a, b) => b.wrong.length - a.wrong.length || a.of - b.of)
    .slice(0, mistakesShown)
    .map(({ wrong, wording, ...group }) => ({
      ...group,
      learners: wrong.length,
      choices: largestFirst(
        groupBy(
          wrong.map((made) => wording.choice(group.prediction, made)),
          (choice) => [choice],
        ),
      ).map((alike) => ({
        choice: alike[0],
        learners: alike.length,
      })),
      asked: askedOf(course, group.lesson.id, group.prediction, wrong),
    }))
}

/**
 * The question, in the version in which most learners missed it. The answer is the one that the
 * lesson declares, since nothing is compiled.
 */
function askedOf(
  course: Course,
  lesson: string,
  prediction: string,
  wrong: PredictionRecord[],
): CommonPrediction['asked'] {
  const usual = largestFirst(groupBy(wrong, ({ scala }) => [scala]))[0]?.[0].scala
  for (const scala of [usual, ...(course.has(lesson) ? course.entry(lesson).scala : [])]) {
    const samples = editionOf(course, lesson, scala)?.samples
    const { block, outcomes } = samples?.find((sample) => sample.block.id === prediction) ?? {}
    if (block?.kind !== 'prediction') continue
    const { question, snippet } = block
    const outcome = outcomes?.get(snippet.scala)
    const answer = outcome && rightChoice(block, outcome)
    const given = (snippet.given ?? []).map(({ text }) => text.trimEnd()).join('\n\n')
    return { question, given, code: snippet.code.trimEnd(), scala: snippet.scala, answer }
  }
  return undefined
}

function compareWithStarter(
  written: string,
  exercise: ExerciseSpec | undefined,
): Omit<CommonAnswer['samples'][number], 'learners'> {
  const code = truncateCode(written)
  if (!exercise) return { code, changed: [] }
  const given = new Set(['', ...exercise.starter.code.split('\n').map(withoutSpaces)])
  const changed = code.split('\n').flatMap((line, i) => (given.has(withoutSpaces(line)) ? [] : [i]))
  const isIt = (other: { code: string }): boolean =>
    withoutSpaces(other.code) === withoutSpaces(written)
  const hint = exercise.wrong.find(isIt)?.hint
  const remark = isIt(exercise.starter)
    ? 'This is the starter, unchanged.'
    : hint && `The lesson’s hint: ${hint}`
  return { code, changed, remark }
}

/**
 * Returns undefined if the lesson is absent or malformed. The report then leaves out its question.
 */
function editionOf(course: Course, id: string, scala?: ScalaVersion): Edition | undefined {
  try {
    return course.edition(id, scala)
  } catch {
    return undefined
  }
}

function failures({ attempts }: LessonProgress): Attempt[] {
  return attempts.filter(({ passed }) => !passed)
}

function withoutSpaces(code: string): string {
  return code.replace(/\s+/g, '')
}

function largestFirst<Group extends unknown[]>(groups: Map<unknown, Group>): Group[] {
  return [...groups.values()].sort((a, b) => b.length - a.length)
}
