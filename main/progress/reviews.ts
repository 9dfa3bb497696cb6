// When a wrong prediction comes back. The schedule is worked out from the answers and never stored,
// so that it holds for older profiles and for merged ones.
import { isInFuture, now } from '../shared/progress/clock'
import { lessonProgress } from '../shared/progress/lessons'
import type { Change, PredictionRecord } from '../shared/progress/records'

const hourMs = 3_600_000

/** The wait after a miss, and after each right answer since. One more right answer ends it. */
const waitsMs = [hourMs, 2 * 24 * hourMs, 7 * 24 * hourMs]

/** Undefined if it was right at first, or has been learnt since. */
export function nextReviewAt({ right, at, reviews = [] }: PredictionRecord): string | undefined {
  if (right) return undefined
  let streak = 0
  let due = after(at, streak)
  for (const review of [...reviews].sort((a, b) => timeOf(a.at) - timeOf(b.at))) {
    // A right answer ahead of time shows too little to lengthen the wait.
    if (review.right && (due === undefined || timeOf(review.at) < due)) continue
    streak = review.right ? streak + 1 : 0
    due = after(review.at, streak)
  }
  return due === undefined ? undefined : new Date(due).toISOString()
}

/** Adds to the prediction's record, whose first choice stands. */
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

function after(at: string, streak: number): number | undefined {
  const wait = waitsMs[streak]
  return wait === undefined ? undefined : timeOf(at) + wait
}

/** A time that cannot be read, or that lies in the future, counts as long ago. */
function timeOf(at: string): number {
  return isInFuture(at) ? 0 : Date.parse(at) || 0
}
