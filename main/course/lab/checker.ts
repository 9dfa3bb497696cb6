import type { ExplainedDiagnostic, Explanation } from '../../explain/explanation'
import { diagnose, kindTopics } from '../../explain/diagnosis'
import { explainVariance } from '../../explain/variance'
import { hasVerdict } from '../../typechecker/results'
import type { ScalaVersion } from '../../typechecker/snippet'
import type { Typechecker } from '../../typechecker/typechecker'

export interface Verdict {
  accepted: boolean
  diagnostics: ExplainedDiagnostic[]
  explanations: Explanation[]
}

/** Rejects if the compiler gives no verdict. */
export type CheckCode = (code: string) => Promise<Verdict>

/**
 * Verdicts are cached, since the learner switches variances back and forth over the same members.
 */
const verdictCache = new WeakMap<Typechecker, Map<string, Verdict>>()
const mostCached = 200

export function cachingChecker(
  typechecker: Typechecker,
  scala: ScalaVersion,
  signal?: AbortSignal,
): CheckCode {
  const verdicts = verdictCache.get(typechecker) ?? new Map<string, Verdict>()
  verdictCache.set(typechecker, verdicts)
  return async (code) => {
    const key = `${scala}\n${code}`
    const known = verdicts.get(key)
    if (known) return known
    const compilation = await typechecker.check({ code, scala }, { topics: kindTopics, signal })
    if (!hasVerdict(compilation))
      throw new Error(compilation.reason ?? 'The check was interrupted.')
    const verdict = {
      accepted: compilation.outcome === 'accepted',
      diagnostics: diagnose(compilation, code),
      explanations: explainVariance(compilation, code).explanations,
    }
    if (verdicts.size >= mostCached) verdicts.clear()
    verdicts.set(key, verdict)
    return verdict
  }
}

export function errorsIn({ diagnostics }: Pick<Verdict, 'diagnostics'>): ExplainedDiagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error')
}
