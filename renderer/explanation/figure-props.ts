import type { Execution, Explanation, Span, Step } from '../../main/api/types'

export interface FigureProps {
  explanation: Explanation
  /** The step that is selected in the tree. */
  selected?: Step
  /** The last run, if it was of the code as it is now. */
  execution?: Execution
  /** Marks code in the editor, if there is one. */
  mark?(span: Span | undefined): void
}
