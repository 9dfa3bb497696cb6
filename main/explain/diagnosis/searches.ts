import type { Compilation, CompilerDiagnostic } from '../../typechecker/results'
import { failureSentence } from '../implicits'
import { failed, pathToCause } from '../implicits/goals'
import type { Diagnosis, Subject } from './diagnosis'

type Known = Pick<Compilation, 'diagnostics' | 'scala' | 'facts'>

export function diagnoseSearch({ diagnostic, kind, compilation }: Subject): Diagnosis | undefined {
  if (diagnostic.severity !== 'error' || !kind) return undefined
  const words = inSearch(diagnostic, kind, compilation)
  return words ? { cause: 'missing-instance', words } : undefined
}

function inSearch(
  { span }: CompilerDiagnostic,
  kind: string,
  { facts, scala }: Known,
): string | undefined {
  const isMember = kind === 'not-a-member'
  if (!isMember && kind !== 'missing-implicit' && kind !== 'missing-ordering') return undefined
  const isScala3 = scala.startsWith('3')
  // Scala 3 marks the place just after the call.
  const end = isScala3 && span.to - span.from <= 1 ? span.from : span.to
  const site = (facts.implicits ?? []).find(
    (each) =>
      each.goals.some(failed) &&
      (isMember
        ? each.kind === 'member' && each.span.from === span.from && each.span.to < span.to
        : each.kind === 'arguments' && each.span.to === end),
  )
  const index =
    site?.goals.findIndex((goal, at) => failed(goal) && !site.parameters[at]?.hasDefault) ?? -1
  const goal = site?.goals[index]
  if (!site || goal?.outcome !== 'missing') return undefined
  const sentence = failureSentence(site, goal, index, isScala3)
  const { nearMisses, typeParameter } = pathToCause(goal).at(-1) ?? goal
  if (nearMisses.length > 0 || typeParameter) return sentence
  return kind === 'missing-implicit'
    ? `${sentence} Define or import one, pass it by hand, or take it as a parameter marked \`${isScala3 ? 'using' : 'implicit'}\`.`
    : undefined
}
