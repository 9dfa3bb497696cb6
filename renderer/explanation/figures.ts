import type { Component } from 'solid-js'
import type { Execution, Explanation, ExplanationTopic, Span, Step } from '../../main/api/types'
import { VarianceFigures } from './variance/VarianceFigures'

export interface FigureProps {
  explanation: Explanation
  /** The step that is selected in the tree. */
  selected?: Step
  /** The last run, if it was of the code as it is now. */
  execution?: Execution
  /** Marks code in the editor, if there is one. */
  mark?(span: Span | undefined): void
}

/** A topic's own picture or control. It stands between an explanation's cause and its steps. */
export const figures: Partial<Record<ExplanationTopic, Component<FigureProps>>> = {
  variance: VarianceFigures,
}
