import { hasUnknownPart } from '../shared/type-names'
import type { Topic } from '../typechecker/facts'
import type { Compilation } from '../typechecker/results'
import { explainDesugaring } from './desugaring'
import { diagnose } from './diagnosis'
import type { Explained, Explainer, Inlay } from './explanation'
import { explainPatterns } from './extractors'
import { explainImplicits, implicitInlays } from './implicits'
import { explainInference } from './inference'
import { explainOverloads } from './overloads'
import { byRelevance } from './relevance'
import { explainVariance } from './variance'

/** The facts that `explain` reads. */
export const explainedTopics: readonly Topic[] = [
  'definitions',
  'problems',
  'variance',
  'implicits',
  'extractors',
  'desugaring',
  'inference',
]

/**
 * Turns what a compiler found in `code` into what a learner is shown. An explainer that fails, here
 * or in the bridge, costs only its own part, and is listed in `unexplained`.
 */
export function explain(
  compilation: Compilation,
  code: string,
  onFailure?: (explainer: Explainer, reason: string) => void,
): Explained {
  const failed = new Set<Explainer>()
  function noteFailure(explainer: Explainer, reason: string): void {
    failed.add(explainer)
    onFailure?.(explainer, reason)
  }
  function attempt<T>(
    explainer: Explainer,
    work: (compilation: Compilation, code: string) => T,
    fallback: NoInfer<T>,
  ): T {
    try {
      return work(compilation, code)
    } catch (error) {
      noteFailure(explainer, String(error))
      return fallback
    }
  }

  for (const { topic, reason } of compilation.failedTopics ?? []) noteFailure(topic, reason)
  const variance = attempt('variance', explainVariance, { explanations: [], marks: [] })
  const diagnostics = attempt('plain', diagnose, compilation.diagnostics)
  const explained: Explained = {
    diagnostics,
    // Nearly every line has syntactic sugar, so desugaring comes after the other topics.
    explanations: [
      ...byRelevance(
        [
          ...attempt('inference', explainInference, []),
          ...attempt('problems', explainOverloads, []),
          ...variance.explanations,
          ...attempt('implicits', explainImplicits, []),
          ...attempt('extractors', explainPatterns, []),
        ],
        diagnostics,
      ),
      ...attempt('desugaring', explainDesugaring, []),
    ],
    inlays: [
      ...attempt('definitions', inferredTypes, []),
      ...attempt('implicits', implicitInlays, []),
    ],
    marks: variance.marks,
  }
  return failed.size > 0 ? { ...explained, unexplained: [...failed] } : explained
}

function inferredTypes({ facts, scala }: Compilation): Inlay[] {
  const isKnown = (type: string): boolean => scala.startsWith('3') || !hasUnknownPart(type)
  return (facts.definitions ?? []).flatMap(({ inferred }) =>
    inferred && isKnown(inferred.type)
      ? [{ kind: 'type', offset: inferred.offset, text: `: ${inferred.type}` }]
      : [],
  )
}
