import type { Topic } from '../typechecker/facts'
import type { Compilation } from '../typechecker/results'
import { explainDesugaring } from './desugaring'
import type { Explained, Explanation, Inlay } from './explanation'
import { explainPatterns } from './extractors'
import { explainImplicits, implicitInlays } from './implicits'
import { withPlainWords } from './plain'
import { hasUnknownPart } from './plain/types'
import { explainVariance } from './variance'

/** The facts that `explain` reads. */
export const explainedTopics: readonly Topic[] = [
  'definitions',
  'variance',
  'implicits',
  'extractors',
  'desugaring',
]

/** Turns what a compiler found in `code` into what a learner is shown. */
export function explain(compilation: Compilation, code: string): Explained {
  const variance = explainVariance(compilation, code)
  return {
    diagnostics: withPlainWords(compilation, code),
    // Nearly every line has sugar, so it comes after the other topics.
    explanations: [
      ...inOrder([
        ...variance.explanations,
        ...explainImplicits(compilation, code),
        ...explainPatterns(compilation, code),
      ]),
      ...explainDesugaring(compilation, code),
    ],
    inlays: [...inferredTypes(compilation), ...implicitInlays(compilation, code)],
    marks: variance.marks,
  }
}

function inOrder(explanations: Explanation[]): Explanation[] {
  const rank = ({ root, routine }: Explanation): number =>
    root.status === 'fails' ? 0 : routine ? 2 : 1
  return explanations.sort((a, b) => rank(a) - rank(b) || a.span.from - b.span.from)
}

function inferredTypes({ facts, scala }: Compilation): Inlay[] {
  const isKnown = (type: string): boolean => scala.startsWith('3') || !hasUnknownPart(type)
  return (facts.definitions ?? []).flatMap(({ inferred }) =>
    inferred && isKnown(inferred.type)
      ? [{ kind: 'type', offset: inferred.offset, text: `: ${inferred.type}` }]
      : [],
  )
}
