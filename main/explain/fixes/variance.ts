import { clashOf } from '../diagnosis/mismatch/clash'
import { quote } from '../diagnosis/wording'
import { insertAt, type Proposer } from './candidate'

/** For a mismatch that the invariance of the learner's own class causes. */
export const proposeSign: Proposer = ({ compilation, diagnostic }) => {
  const { invariance } = clashOf(compilation, diagnostic.key)
  const own = (compilation.facts.variance ?? [])
    .filter((fact) => fact.kind === 'parameter')
    .find((use) => use.owner === invariance?.owner && use.name === invariance.argument.parameter)
  if (!invariance || !own) return []
  const [sign, variance] = invariance.isNarrower ? ['+', 'covariant'] : ['-', 'contravariant']
  return [
    {
      title: `Make ${quote(own.name)} ${variance}: ${quote(`${own.owner}[${sign}${own.name}]`)}`,
      meaning: `${quote(own.owner)} becomes ${variance} wherever it is used.`,
      edits: [insertAt(own.span.from, sign)],
    },
  ]
}
