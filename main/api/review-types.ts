import type { Prediction } from '../course/page'
import type { Place } from '../shared/progress/records'

/** A wrong prediction that is to come back, in the version in which it was made. */
export interface Review extends Place {
  prediction: Prediction
  dueAt: string
}

export interface ReviewOperations {
  /** Those that are due and those that are not yet, the earliest first. */
  reviews: { input: Record<string, never>; output: Review[] }
  /** Records a later answer to a wrong prediction. Without `dueAt`, it will not come back. */
  review: {
    input: Place & { prediction: string; choice: string }
    output: { answer: string; dueAt?: string }
  }
}
