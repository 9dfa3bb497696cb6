import type { Step } from '../explain/explanation'

/** The answer to a question about types. The spans of its steps are in the definitions. */
export interface Asked {
  question: string
  /** The compiler's full version. */
  scala: string
  holds: boolean
  root: Step
}
