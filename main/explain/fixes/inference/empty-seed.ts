import { insertAt } from '../../../shared/edits'
import { findingsOf } from '../../inference'
import { quote } from '../../sentences'
import type { Proposer } from '../candidate'

/** The type of the values is that of the default. That of the keys is tried out. */
export const proposeSeedTypes: Proposer = ({ cause, origin, compilation, diagnostic, code }) => {
  const values = findingsOf(compilation).find((each) => each.diagnostic === diagnostic.key)?.other
    ?.type
  if (cause !== 'empty-seed-without-types' || !origin || !values) return []
  const seed = code.slice(origin.span.from, origin.span.to)
  const at = origin.span.to - (seed.endsWith('()') ? 2 : 0)
  return ['String', 'Int', 'Char'].map((keys) => ({
    title: `Write the type arguments of the seed: ${quote(`[${keys}, ${values}]`)}`,
    meaning: 'The seed is still empty, and the function knows what it will hold.',
    edits: [insertAt(at, `[${keys}, ${values}]`)],
    group: 'seed-types',
  }))
}
