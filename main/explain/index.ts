import type { Topic } from '../typechecker/facts'
import type { Compilation } from '../typechecker/results'
import type { Explained, Inlay } from './explanation'
import { withPlainWords } from './plain'
import { explainVariance } from './variance'

/** The facts that `explain` reads. */
export const explainedTopics: readonly Topic[] = ['definitions', 'variance']

/** Turns what a compiler found in `code` into what a learner is shown. */
export function explain(compilation: Compilation, code: string): Explained {
  const variance = explainVariance(compilation, code)
  return {
    diagnostics: withPlainWords(compilation, code),
    explanations: variance.explanations,
    inlays: inferredTypes(compilation),
    marks: variance.marks,
  }
}

function inferredTypes({ facts }: Compilation): Inlay[] {
  return (facts.definitions ?? []).flatMap(({ inferred }) =>
    inferred ? [{ kind: 'type', offset: inferred.offset, text: `: ${inferred.type}` }] : [],
  )
}
