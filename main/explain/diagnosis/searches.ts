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
  { key }: CompilerDiagnostic,
  kind: string,
  { facts, scala }: Known,
): string | undefined {
  const isMember = kind === 'not-a-member'
  if (!isMember && kind !== 'missing-implicit' && kind !== 'missing-ordering') return undefined
  const isScala3 = scala.startsWith('3')
  const site = (facts.implicits ?? []).find(({ diagnostic }) => diagnostic === key)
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
