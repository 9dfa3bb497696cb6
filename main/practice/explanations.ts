// The tutor's derivations, picked and summed up for a drill.
import type { ExplanationTopic, Step } from '../explain/explanation'
import { inBackticks, uncapitalised } from '../explain/sentences'
import type { Checked } from './compiler'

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

/** The two sides of a claim `A <: B`. A wildcard's bound has the same sign, but stands in brackets. */
function sidesOf({ claim }: Step): [string, string] | undefined {
  const [, left, right] = /^((?:[^[]|\[.*?\])*?) <: (?![^[]*\])(.*)$/.exec(claim) ?? []
  return left && right ? [inBackticks(left), inBackticks(right)] : undefined
}

/** A derivation of `A <: B`, in a few sentences. */
export function comparisonInWords(root: Step): string {
  const holds = root.status === 'holds'
  const verdict =
    sidesOf(root)?.join(` is ${holds ? '' : 'not '}a subtype of `) ??
    `${inBackticks(root.claim)} ${holds ? 'holds' : 'fails'}`
  if (root.steps.length === 0) return `${verdict}.`
  return `${verdict}. ${holds ? `${root.why} That holds.` : failureInWords(root)}`
}

/** Each level of a nested type, down to the cause. */
function failureInWords(step: Step): string {
  const next = step.steps.find(({ status }) => status === 'fails')
  if (!next) return step.why
  // A cause with "but" repeats the rule that asked for it.
  if (causeOf(next) === next && next.why.includes(', but ')) return next.why
  const need = sidesOf(next)?.join(' must be a subtype of ')
  return [step.why, ...(need ? [`So ${need}.`] : []), failureInWords(next)].join(' ')
}

/** A type parameter's bounds, where each came from, and the type that was chosen. */
export function choiceInWords({ why, steps }: Step): string {
  const bounds = steps.map(({ claim, why, steps: [source] }) => {
    const written = source?.why.includes('has the written type') ? ` ${source.why}` : ''
    return `${inBackticks(claim)}: ${uncapitalised(why)}${written}`
  })
  return [...bounds, why].join(' ')
}
