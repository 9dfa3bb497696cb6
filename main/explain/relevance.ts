// Sorts explanations so that the most useful ones come first.
import type { ExplainedDiagnostic, Explanation } from './explanation'

/** For these causes, a derivation would send the reader to signs and bounds that are not at fault. */
const notOfSubtyping = new Set([
  'hidden-type-parameter',
  'two-types-one-name',
  'other-path',
  'opaque-type',
  'swapped-arguments',
  'mixed-generators',
  'layers-swapped',
  'nested-container',
  'map-for-flatmap',
  'value-not-wrapped',
  'value-inside-container',
])

/** Marks the failures that are beside the point, and puts the trees in the order of `Explained`. */
export function byRelevance(
  explanations: Explanation[],
  diagnostics: ExplainedDiagnostic[],
): Explanation[] {
  const rank = ({ root, aside, routine }: Explanation): number =>
    root.status === 'fails' ? (aside ? 1 : 0) : routine ? 3 : 2
  // Where an inferred type is the cause, the other trees only show what could not be done with it.
  const inferred = explanations.filter(({ topic }) => topic === 'inference')
  const isOutdone = (each: Explanation): boolean =>
    each.root.status === 'fails' &&
    inferred.some((cause) => cause !== each && cause.diagnostic === each.diagnostic)
  return explanations
    .map((each): Explanation =>
      isOutdone(each) || isAside(each, diagnostics) ? { ...each, aside: true } : each,
    )
    .sort((a, b) => rank(a) - rank(b) || a.span.from - b.span.from)
}

function isAside(explanation: Explanation, diagnostics: ExplainedDiagnostic[]): boolean {
  const { root, topic, diagnostic: key } = explanation
  const diagnostic = key === undefined ? undefined : diagnostics[key]
  if (root.status !== 'fails' || !diagnostic) return false
  if (diagnostic.misread) return true
  // The search is only what the compiler made of an argument that lacks its `using`.
  if (diagnostic.cause === 'argument-without-using') return true
  if (diagnostic.echoOf !== undefined) {
    // Scala 2 gives the types of a broken bound only with the echo.
    const first = diagnostics[diagnostic.echoOf]
    if (first?.cause !== diagnostic.cause || first?.kind === diagnostic.kind) return true
  }
  if (topic !== 'variance' || diagnostic.cause === undefined) return false
  return root.steps.length === 0 || notOfSubtyping.has(diagnostic.cause)
}
