import type { Change } from './profile'
import type {
  Attempt,
  LessonProgress,
  Place,
  PredictionRecord,
  Preferences,
  Progress,
} from './progress'

const attemptsKept = 20

type LessonChange = Change<LessonProgress>

export function visit({ lesson, scala }: Place): Change {
  return (progress) => (progress.lastPlace = { lesson, scala })
}

export function prefer(changed: Preferences): Change {
  return (progress) => (progress.preferences = { ...progress.preferences, ...changed })
}

export function saveDraft({ lesson, scala }: Place, code: string): LessonChange {
  const at = now()
  return inLesson(lesson, ({ drafts }) => {
    drafts[scala] = { code, at }
  })
}

/** The first commitment stands. */
export function predict(
  lesson: string,
  prediction: string,
  made: Omit<PredictionRecord, 'at'>,
): LessonChange {
  const at = now()
  return inLesson(lesson, ({ predictions }) => {
    if (!Object.hasOwn(predictions, prediction)) predictions[prediction] = { ...made, at }
  })
}

/** A hint that was seen stays seen. */
export function seeHints(lesson: string, count: number): LessonChange {
  return inLesson(lesson, (progress) => {
    progress.hintsSeen = Math.max(progress.hintsSeen, count)
  })
}

/** A lesson is done from its first pass, whatever is submitted later. */
export function attempt(lesson: string, made: Omit<Attempt, 'at'>): LessonChange {
  const at = now()
  return inLesson(lesson, (progress) => {
    progress.attempts = [...progress.attempts, { ...made, at }].slice(-attemptsKept)
    if (made.passed) progress.doneAt ??= at
  })
}

export function lessonProgress({ lessons }: Progress, id: string): LessonProgress {
  const stored = Object.hasOwn(lessons, id) ? lessons[id] : undefined
  return stored ?? { drafts: {}, predictions: {}, hintsSeen: 0, attempts: [] }
}

function inLesson(id: string, change: (lesson: LessonProgress) => void): LessonChange {
  return (progress) => {
    const lesson = lessonProgress(progress, id)
    progress.lessons[id] = lesson
    change(lesson)
    return lesson
  }
}

function now(): string {
  return new Date().toISOString()
}
