// Why each version of an overloaded method fails, or which versions tie.
import { lineOf } from '../shared/lines'
import type { Alternative, BadCall } from '../typechecker/facts/problems'
import type { Compilation } from '../typechecker/results'
import { whyItFails } from './diagnosis/calls'
import { problemsOf } from './diagnosis/problems'
import type { Explanation, Step } from './explanation'
import { quote } from './sentences'

export function explainOverloads(compilation: Compilation, code: string): Explanation[] {
  return problemsOf(compilation, 'call')
    .filter(({ alternatives }) => alternatives.length > 1)
    .map((call) => ({
      topic: 'overloads',
      line: lineOf(code, call.span.from),
      span: call.span,
      diagnostic: call.diagnostic,
      root: rootOf(call),
    }))
}

function rootOf(call: BadCall): Step {
  const { callee, lists, alternatives, isAmbiguous, span } = call
  const written = lists.map((list) => `(${list.map(({ type }) => type?.text ?? '…').join(', ')})`)
  return {
    claim: callee + written.join(''),
    status: 'fails',
    why: isAmbiguous
      ? `Several versions of ${quote(callee)} fit, and the compiler finds none of them more specific than the others.`
      : `None of the ${alternatives.length} versions of ${quote(callee)} fits this call.`,
    span,
    steps: alternatives.map((alternative) => stepOf(alternative, call)),
  }
}

function stepOf({ signature, span, failure }: Alternative, { lists }: BadCall): Step {
  if (!failure)
    return {
      claim: signature,
      status: 'holds',
      why: 'The call fits this version.',
      span,
      steps: [],
    }
  const argument = failure.kind === 'wrong-type' ? lists[failure.list]?.[failure.index] : undefined
  const why = `This version ${whyItFails(failure)}.`
  return { claim: signature, status: 'fails', why, span: argument?.span ?? span, steps: [] }
}
