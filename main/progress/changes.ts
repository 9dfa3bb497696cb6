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

/**
 * `replaces` is the draft that the page knows of, or null if it knows of none. Any other that is
 * found here was typed in another window, and is kept.
 */
export function saveDraft(place: Place, code: string, replaces?: string | null): LessonChange {
  const at = now()
  return inLesson(place.lesson, (progress) => {
    const found = progress.drafts[place.scala]?.code
    if (replaces !== undefined && found !== replaces && found !== code) setAside(progress, place)
    progress.drafts[place.scala] = { code, at }
  })
}

export function keepDraft(place: Place): LessonChange {
  return inLesson(place.lesson, (progress) => setAside(progress, place))
}

function setAside(progress: LessonProgress, { scala }: Place): void {
  const { drafts, otherDrafts = [] } = progress
  const draft = drafts[scala]
  if (!draft || otherDrafts.some((kept) => kept.scala === scala && kept.code === draft.code)) return
  progress.otherDrafts = [...otherDrafts, { ...draft, scala }]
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
    // An import may have brought more, and one submission must not sweep them away.
    const kept = Math.max(attemptsKept, progress.attempts.length)
    const all = [...progress.attempts, { ...made, at }]
    // The last pass stays, however many experiments follow it.
    if (all.length > kept) all.splice(all.findLastIndex(({ passed }) => passed) === 0 ? 1 : 0, 1)
    progress.attempts = all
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
