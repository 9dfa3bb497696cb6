// The changes that a learner makes. The page applies them at once, and the main process stores them.
import { firstExercise } from '../exercises'
import type { SkillId } from '../skills'
import { isInFuture, now } from './clock'
import { exerciseProgress, passedAt, projectDoneAt } from './exercises'
import { answerKey, lessonProgress } from './lessons'
import type {
  Attempt,
  Change,
  ExercisePlace,
  ExerciseProgress,
  InExercise,
  DrillAnswer,
  LessonProgress,
  OtherDraft,
  Place,
  PredictionRecord,
  Preferences,
} from './records'

const attemptsKept = 20

type LessonChange = Change<LessonProgress>

export function visit({ lesson, scala }: Place): Change {
  return (progress) => (progress.lastPlace = { lesson, scala })
}

export function prefer(changed: Preferences): Change {
  return (progress) => (progress.preferences = { ...progress.preferences, ...changed })
}

/**
 * `replaces` is the draft that the page knows of, or null if it knows of none. Any other that is
 * found here was typed in another window, and is kept.
 */
export function saveDraft(
  place: ExercisePlace,
  code: string,
  replaces?: string | null,
): LessonChange {
  const at = now()
  const { scala } = place
  return inExercise(place, (progress) => {
    const found = progress.drafts[scala]
    if (found && replaces !== undefined && found.code !== replaces && found.code !== code) {
      // This save continues that older text, so its copy is dropped. Each window keeps one draft.
      const outgrown = (kept: OtherDraft): boolean =>
        kept.overwritten === true && kept.scala === scala && kept.code === replaces
      progress.otherDrafts = progress.otherDrafts?.filter((kept) => !outgrown(kept))
      setAside(progress, { ...found, scala, overwritten: true })
    }
    progress.drafts[scala] = { code, at }
  })
}

/** Keeps code that is leaving the editor, by default the stored draft, among the earlier versions. */
export function keepDraft(place: ExercisePlace, leaving?: string): LessonChange {
  const at = now()
  return inExercise(place, (progress) => {
    const code = leaving ?? progress.drafts[place.scala]?.code
    if (code !== undefined) setAside(progress, { scala: place.scala, code, at })
  })
}

function setAside(progress: ExerciseProgress, draft: OtherDraft): void {
  const { otherDrafts = [] } = progress
  const isSame = ({ scala, code }: OtherDraft): boolean =>
    scala === draft.scala && code === draft.code
  if (draft.overwritten && otherDrafts.some(isSame)) return
  progress.otherDrafts = [...otherDrafts.filter((kept) => !isSame(kept)), draft]
}

/** Only the first choice is kept. A lesson is done once the predictions in `finishing` are made. */
export function predict(
  lesson: string,
  prediction: string,
  made: Omit<PredictionRecord, 'at'>,
  finishing?: string[],
): LessonChange {
  const at = now()
  return inLesson(lesson, (progress) => {
    const { predictions } = progress
    if (!Object.hasOwn(predictions, prediction)) predictions[prediction] = { ...made, at }
    if (finishing?.every((id) => Object.hasOwn(predictions, id))) progress.doneAt ??= at
  })
}

/** Records a later answer to a prediction. The first choice does not change. */
export function review(
  lesson: string,
  prediction: string,
  right: boolean,
): Change<PredictionRecord | undefined> {
  const at = now()
  return (progress) => {
    const { predictions } = lessonProgress(progress, lesson)
    const record = Object.hasOwn(predictions, prediction) ? predictions[prediction] : undefined
    if (record) record.reviews = [...(record.reviews ?? []), { right, at }]
    return record
  }
}

export function answerDrill(skill: SkillId, answer: Omit<DrillAnswer, 'at'>): Change {
  const at = now()
  return (progress) => {
    const answers = [...(progress.practice?.[skill] ?? []), { ...answer, at }]
    progress.practice = { ...progress.practice, [skill]: answers }
  }
}

/** A hint that was seen stays seen. */
export function seeHints(lesson: string, count: number, exercise?: string): LessonChange {
  return inExercise({ lesson, exercise }, (progress) => {
    progress.hintsSeen = Math.max(progress.hintsSeen, count)
  })
}

/** After a pass, the solution gives nothing away, so that is not recorded. */
export function seeSolution(place: InExercise): LessonChange {
  const at = now()
  return inExercise(place, (progress) => {
    if (!passedAt(progress)) progress.solutionSeenAt ??= at
  })
}

/**
 * An exercise is done from its first pass, whatever is submitted later. `steps` are those after
 * the first, if the lesson is a project.
 */
export function attempt(
  lesson: string,
  made: Omit<Attempt, 'at'>,
  { exercise, steps }: { exercise?: string; steps?: string[] } = {},
): LessonChange {
  const at = now()
  return inExercise({ lesson, exercise }, (progress, whole) => {
    const all = [...progress.attempts, { ...made, at }]
    const leaving = leastNeeded(all)
    progress.attempts = all.filter((one) => one !== leaving)
    if (steps) whole.steps = steps
    if (!made.passed) return
    if (progress !== whole || !steps) progress.doneAt ??= at
    if (projectDoneAt(whole)) whole.doneAt ??= at
  })
}

/**
 * The submission that leaves a full history: a repeat if there is one, or else the oldest. Only
 * the order in which they were made here counts, so that no clock decides what is lost.
 */
function leastNeeded(attempts: Attempt[]): Attempt | undefined {
  const inOrder = attempts.filter(({ merged, at }) => !merged && !isInFuture(at))
  if (inOrder.length <= attemptsKept) return undefined
  const latest = new Map(attempts.map((one) => [answerKey(one), one]))
  const repeat = attempts.find((one) => latest.get(answerKey(one)) !== one)
  // The last pass stays, however many experiments follow it.
  const lastPass = attempts.findLast(({ passed }) => passed)
  return repeat ?? inOrder.find((one) => one !== lastPass)
}

function inExercise(
  { lesson: id, exercise = firstExercise }: InExercise,
  change: (exercise: ExerciseProgress, lesson: LessonProgress) => void,
): LessonChange {
  return inLesson(id, (lesson) => {
    if (exercise !== firstExercise && !Object.hasOwn(lesson.exercises ?? {}, exercise))
      lesson.exercises = { ...lesson.exercises, [exercise]: exerciseProgress(lesson, exercise) }
    change(exerciseProgress(lesson, exercise), lesson)
  })
}

function inLesson(id: string, change: (lesson: LessonProgress) => void): LessonChange {
  return (progress) => {
    const lesson = lessonProgress(progress, id)
    change(lesson)
    progress.lessons[id] = lesson
    return lesson
  }
}
