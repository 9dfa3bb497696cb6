import { createSignal, type Accessor } from 'solid-js'
import { createStore, produce } from 'solid-js/store'
import type {
  Api,
  Change,
  ExercisePlace,
  ExerciseProgress,
  InExercise,
  DrillAnswer,
  Input,
  KeptSnippet,
  LessonProgress,
  LessonSummary,
  NamedSnippet,
  Output,
  Place,
  Preferences,
  Progress,
  ScalaVersion,
} from '../../main/api/types'
import { firstExercise } from '../../main/shared/exercises'
import * as changes from '../../main/shared/progress/changes'
import { now } from '../../main/shared/progress/clock'
import { exerciseProgress } from '../../main/shared/progress/exercises'
import { lessonProgress, standingOf, type Standing } from '../../main/shared/progress/lessons'
import type { SkillId } from '../../main/shared/skills'
import { createAssignments, type Assignments } from '../assignment/assignments'
import { openingVersion } from './versions'

/** The learner's progress, and the only way in which a view changes it. */
export interface Learner {
  assignments: Assignments
  /** The profile holds nothing yet: no work, no place and no preference. */
  isNew(): boolean
  lastPlace(): Place | undefined
  preferences(): Preferences
  prefer(changed: Preferences): void
  /** The playground's snippets, by id. */
  snippets(): Record<string, KeptSnippet>
  keepSnippet(id: string, snippet: NamedSnippet): void
  dropSnippet(id: string): void
  progressIn(lesson: string): LessonProgress
  workIn(exercise: InExercise): ExerciseProgress
  standing(lesson: string): Standing
  /** The version that a lesson opens in: see `openingVersion`. */
  versionFor(lesson: LessonSummary): ScalaVersion | undefined
  visit(place: Place): void
  saveDraft(place: ExercisePlace, code: string): void
  /** Keeps code that is leaving the exercise's editor among its earlier versions. */
  keepDraft(place: ExercisePlace, code: string): void
  seeHints(exercise: InExercise, count: number): void
  workedSolution(place: ExercisePlace): Promise<Output<'workedSolution'>>
  /** The learner goes on from the model answer to this step of a project. */
  skipStep(step: InExercise): void
  predict(input: Input<'predict'>): Promise<Omit<Output<'predict'>, 'progress'>>
  review(input: Input<'review'>): Promise<Output<'review'>>
  /** Oldest first. */
  drillAnswers(skill: SkillId): DrillAnswer[]
  answerDrill(input: Input<'answerDrill'>): void
  /** Grows whenever a missed prediction, a review or a drill changes what will be due. */
  reviewChanges: Accessor<number>
  submit(input: Input<'submit'>): Promise<Output<'submit'>>
}

export function createLearner(
  api: Api,
  stored: Progress,
  report: (what: string, error: unknown) => void,
): Learner {
  const [progress, setProgress] = createStore(stored)
  const [reviewChanges, setReviewChanges] = createSignal(0)
  const progressIn = (lesson: string): LessonProgress => lessonProgress(progress, lesson)
  const workIn = ({ lesson, exercise }: InExercise): ExerciseProgress =>
    exerciseProgress(progressIn(lesson), exercise)
  const lastPlace = (): Place | undefined => progress.lastPlace
  const notSaved = (error: unknown): void => report('Your progress was not saved.', error)

  /** The page shows a change at once, by the same rule that the main process then stores it with. */
  function apply(change: Change): void {
    setProgress(produce((changing) => void change(changing)))
  }

  /** Copies fields that the main process has computed into the page's progress. */
  function adopt(lesson: string, fields: Partial<LessonProgress>): void {
    setProgress('lessons', lesson, { ...progressIn(lesson), ...fields })
  }

  function adoptInExercise(place: InExercise, fields: Partial<ExerciseProgress>): void {
    const { lesson, exercise = firstExercise } = place
    if (exercise === firstExercise) return adopt(lesson, fields)
    const work = { ...workIn(place), ...fields }
    adopt(lesson, { exercises: { ...progressIn(lesson).exercises, [exercise]: work } })
  }

  async function sendDraft(draft: Input<'saveDraft'>): Promise<void> {
    const saved = await api.call('saveDraft', draft)
    const { otherDrafts = [] } = exerciseProgress(saved, draft.exercise)
    const { otherDrafts: known = [] } = workIn(draft)
    const added = otherDrafts.filter(
      (one) => !known.some(({ scala, code }) => scala === one.scala && code === one.code),
    )
    if (added.length === 0) return
    adoptInExercise(draft, { otherDrafts })
    report('This answer was also edited elsewhere.', 'That text is under “Earlier versions”.')
  }

  /** The main process keeps a copy of a snippet that was also edited elsewhere. This lists it. */
  function listCopy(copy: Output<'keepSnippet'>): void {
    if (!copy) return
    for (const [id, { copyOf }] of Object.entries(progress.snippets ?? {}))
      if (copyOf && !copy.stored.includes(id)) setProgress('snippets', { [id]: undefined })
    setProgress('snippets', { [copy.id]: copy.snippet })
  }

  return {
    assignments: createAssignments(api, stored.assignments),
    isNew() {
      const parts = [
        'lessons',
        'lastPlace',
        'preferences',
        'snippets',
        'assignments',
        'practice',
      ] as const
      return parts.every((part) => Object.keys(progress[part] ?? {}).length === 0)
    },
    lastPlace,
    preferences: () => progress.preferences ?? {},
    prefer(changed) {
      apply(changes.prefer(changed))
      api.call('prefer', changed).catch(notSaved)
    },
    snippets: () => progress.snippets ?? {},
    keepSnippet(id, snippet) {
      const replaces = progress.snippets?.[id]?.code
      setProgress('snippets', { [id]: { ...snippet, at: now() } })
      api.call('keepSnippet', { id, snippet, replaces }).then(listCopy, notSaved)
    },
    dropSnippet(id) {
      const replaces = progress.snippets?.[id]?.code
      setProgress('snippets', { [id]: undefined })
      api.call('dropSnippet', { id, replaces }).then(listCopy, notSaved)
    },
    progressIn,
    workIn,
    standing: (lesson) => standingOf(progressIn(lesson)),
    versionFor: (lesson) => openingVersion(lesson, progress),
    visit(place) {
      apply(changes.visit(place))
      api.call('visit', place).catch(notSaved)
    },
    // The page changes drafts and hints itself, so that a late answer cannot restore older ones.
    saveDraft(place, code) {
      const replaces = workIn(place).drafts[place.scala]?.code ?? null
      apply(changes.saveDraft(place, code))
      sendDraft({ ...place, code, replaces }).catch(notSaved)
    },
    keepDraft(place, code) {
      apply(changes.keepDraft(place, code))
      api.call('keepDraft', { ...place, code }).catch(notSaved)
    },
    seeHints({ lesson, exercise }, count) {
      apply(changes.seeHints(lesson, count, exercise))
      api.call('seeHints', { lesson, exercise, count }).catch(notSaved)
    },
    async workedSolution(place) {
      const solution = await api.call('workedSolution', place)
      apply(changes.seeSolution(place))
      return solution
    },
    skipStep(step) {
      apply(changes.seeSolution(step))
      api.call('skipStep', step).catch(notSaved)
    },
    async predict(input) {
      const isFirst = !Object.hasOwn(progressIn(input.lesson).predictions, input.prediction)
      const { answer, chosen, progress: recorded } = await api.call('predict', input)
      adopt(input.lesson, { predictions: recorded.predictions, doneAt: recorded.doneAt })
      if (isFirst && answer !== input.choice) setReviewChanges((count) => count + 1)
      return { answer, chosen }
    },
    async review(input) {
      const result = await api.call('review', input)
      setReviewChanges((count) => count + 1)
      return result
    },
    drillAnswers: (skill) => progress.practice?.[skill] ?? [],
    answerDrill(input) {
      const { skill, ...answer } = input
      apply(changes.answerDrill(skill, answer))
      api.call('answerDrill', input).then(() => setReviewChanges((count) => count + 1), notSaved)
    },
    reviewChanges,
    async submit(input) {
      const result = await api.call('submit', input)
      const { attempts, doneAt } = exerciseProgress(result.progress, input.exercise)
      adoptInExercise(input, { attempts, doneAt })
      adopt(input.lesson, { doneAt: result.progress.doneAt })
      return result
    },
  }
}
