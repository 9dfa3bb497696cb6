import { createSignal, type Accessor } from 'solid-js'
import { createStore } from 'solid-js/store'
import type {
  Api,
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
import { createAssignments, type Assignments } from '../assignment/assignments'
import { openingVersion } from './versions'

export type Standing = 'new' | 'started' | 'done'

/** The learner's progress, and the only way in which a view changes it. */
export interface Learner {
  assignments: Assignments
  lastPlace(): Place | undefined
  preferences(): Preferences
  prefer(changed: Preferences): void
  /** The playground's snippets, by id. */
  snippets(): Record<string, KeptSnippet>
  keepSnippet(id: string, snippet: NamedSnippet): void
  dropSnippet(id: string): void
  progressIn(lesson: string): LessonProgress
  standing(lesson: string): Standing
  /** The version that a lesson opens in: see `openingVersion`. */
  versionFor(lesson: LessonSummary): ScalaVersion | undefined
  visit(place: Place): void
  saveDraft(place: Place, code: string): void
  /** Keeps the present draft among the exercise's earlier versions. */
  keepDraft(place: Place): Promise<void>
  seeHints(lesson: string, count: number): void
  /** Resolves to the right choice. */
  predict(input: Input<'predict'>): Promise<string>
  review(input: Input<'review'>): Promise<Output<'review'>>
  /** Grows whenever a missed prediction or a review changes what will be due. */
  reviewChanges: Accessor<number>
  submit(input: Input<'submit'>): Promise<Output<'submit'>>
}

const untouched = (): LessonProgress => ({
  drafts: {},
  predictions: {},
  hintsSeen: 0,
  attempts: [],
})

export function createLearner(
  api: Api,
  stored: Progress,
  report: (what: string, error: unknown) => void,
): Learner {
  const [progress, setProgress] = createStore(stored)
  const [reviewChanges, setReviewChanges] = createSignal(0)
  const progressIn = (lesson: string): LessonProgress => progress.lessons[lesson] ?? untouched()
  const lastPlace = (): Place | undefined => progress.lastPlace
  const notSaved = (error: unknown): void => report('Your progress was not saved.', error)

  function change(lesson: string, changes: Partial<LessonProgress>): void {
    setProgress('lessons', lesson, { ...progressIn(lesson), ...changes })
  }

  async function sendDraft(draft: Input<'saveDraft'>): Promise<void> {
    const { otherDrafts = [] } = await api.call('saveDraft', draft)
    if (otherDrafts.length <= (progressIn(draft.lesson).otherDrafts?.length ?? 0)) return
    change(draft.lesson, { otherDrafts })
    report('This answer was also edited elsewhere.', 'That text is under “Earlier versions”.')
  }

  function list(spared: Output<'keepSnippet'>): void {
    if (spared) setProgress('snippets', { [spared.id]: spared.snippet })
  }

  return {
    assignments: createAssignments(api, stored.assignments),
    lastPlace,
    preferences: () => progress.preferences ?? {},
    prefer(changed) {
      setProgress('preferences', { ...progress.preferences, ...changed })
      api.call('prefer', changed).catch(notSaved)
    },
    snippets: () => progress.snippets ?? {},
    keepSnippet(id, snippet) {
      const replaces = progress.snippets?.[id]?.code
      setProgress('snippets', { [id]: { ...snippet, at: new Date().toISOString() } })
      api.call('keepSnippet', { id, snippet, replaces }).then(list, notSaved)
    },
    dropSnippet(id) {
      const replaces = progress.snippets?.[id]?.code
      setProgress('snippets', { [id]: undefined })
      api.call('dropSnippet', { id, replaces }).then(list, notSaved)
    },
    progressIn,
    standing(lesson) {
      const { doneAt, drafts, predictions, attempts, hintsSeen } = progressIn(lesson)
      if (doneAt) return 'done'
      const traces = Object.keys({ ...drafts, ...predictions }).length + attempts.length + hintsSeen
      return traces > 0 ? 'started' : 'new'
    },
    versionFor: (lesson) => openingVersion(lesson, progress),
    visit(place) {
      setProgress('lastPlace', { ...place })
      api.call('visit', place).catch(notSaved)
    },
    // Drafts and hints change here first, and no late answer may put older ones back.
    saveDraft(place, code) {
      const replaces = progressIn(place.lesson).drafts[place.scala]?.code ?? null
      const draft = { code, at: new Date().toISOString() }
      change(place.lesson, { drafts: { ...progressIn(place.lesson).drafts, [place.scala]: draft } })
      sendDraft({ ...place, code, replaces }).catch(notSaved)
    },
    async keepDraft(place) {
      const { otherDrafts } = await api.call('keepDraft', place)
      change(place.lesson, { otherDrafts })
    },
    seeHints(lesson, count) {
      change(lesson, { hintsSeen: count })
      api.call('seeHints', { lesson, count }).catch(notSaved)
    },
    async predict(input) {
      const isFirst = !Object.hasOwn(progressIn(input.lesson).predictions, input.prediction)
      const { answer, progress: recorded } = await api.call('predict', input)
      change(input.lesson, { predictions: recorded.predictions })
      if (isFirst && answer !== input.choice) setReviewChanges((count) => count + 1)
      return answer
    },
    async review(input) {
      const result = await api.call('review', input)
      setReviewChanges((count) => count + 1)
      return result
    },
    reviewChanges,
    async submit(input) {
      const result = await api.call('submit', input)
      const { attempts, doneAt } = result.progress
      change(input.lesson, { attempts, doneAt })
      return result
    },
  }
}
