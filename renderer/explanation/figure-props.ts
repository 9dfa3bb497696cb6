import type { Explanation, Step } from '../../main/api/types'

export interface FigureProps {
  explanation: Explanation
  /** The step that is selected in the tree. */
  selected?: Step
}
