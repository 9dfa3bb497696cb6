// The tutor's derivations, picked and summed up for a drill.
import type { ExplanationTopic, Step } from '../explain/explanation'
import type { Checked } from './compiler'
import { quote } from './syntax'

export function derivations({ explanations }: Checked, topic: ExplanationTopic): Step[] {
  return explanations
    .filter((each) => each.topic === topic && !each.routine)
    .map(({ root }) => root)
}

export function failures(checked: Checked, topic: ExplanationTopic): Step[] {
  return derivations(checked, topic).filter(({ status }) => status === 'fails')
}

/** For the derivation of other code than the drill shows, such as that of a choice. */
export function withoutSpans({ span: _span, ...step }: Step): Step {
  return { ...step, steps: step.steps.map(withoutSpans) }
}

/** The deepest step that fails. */
export function causeOf(step: Step): Step {
  const next = step.steps.find(({ status }) => status === 'fails')
  return next ? causeOf(next) : step
}

/** A derivation of `A <: B`, in a few sentences. */
export function comparisonInWords(root: Step): string {
  const holds = root.status === 'holds'
  // A wildcard's bound has the same sign, but it stands in brackets.
  const [, left, right] = /^((?:[^[]|\[.*?\])*?) <: (?![^[]*\])(.*)$/.exec(root.claim) ?? []
  const verdict =
    left && right
      ? `${quote(left)} is ${holds ? '' : 'not '}a subtype of ${quote(right)}.`
      : `${quote(root.claim)} ${holds ? 'holds' : 'fails'}.`
  if (root.steps.length === 0) return verdict
  if (holds) return `${verdict} ${root.why} That is the case here.`
  const cause = causeOf(root)
  const isDirect = root.steps.includes(cause) && cause.why.includes(', but ')
  return [verdict, ...(isDirect || cause === root ? [] : [root.why]), cause.why].join(' ')
}
