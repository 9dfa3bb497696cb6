import type { Component } from 'solid-js'
import type { ExplanationTopic } from '../../main/api/types'
import type { FigureProps } from './figure-props'
import { VarianceFigures } from './variance/VarianceFigures'

/** A topic's own picture or control. It stands between an explanation's cause and its steps. */
export const figures: Partial<Record<ExplanationTopic, Component<FigureProps>>> = {
  variance: VarianceFigures,
}
