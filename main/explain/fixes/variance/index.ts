import { insertAt } from '../../../shared/edits'
import { contains } from '../../../shared/spans'
import type { Variance } from '../../../typechecker/facts/derivation'
import type { ParameterUse } from '../../../typechecker/facts/variance'
import { clashOf } from '../../diagnosis/mismatch/clash'
import { problemOf } from '../../diagnosis/problems'
import { listed } from '../../../shared/words'
import { capitalised, quote } from '../../sentences'
import { parametersAndCopiesIn } from '../../variance/facts'
import { forbids, opposite } from '../../variance/positions'
import { declaredAs } from '../../variance/words'
import type { Candidate, Diagnosed, Proposer } from '../candidate'
import { comparisonOf } from '../comparison'
import { Declarations } from '../declarations'
import { waysToAllow, type MemberChange } from './members'
import {
  misplacedUnder,
  signEdits,
  signsFor,
  withSubclasses,
  withSupportingSigns,
  type ProposedVariances,
} from './signs'

const mostWays = 4

/** For a `+T` or a `-T` in a position that its sign forbids. */
export const proposeForMisplaced: Proposer = (subject) => {
  const uses = parametersAndCopiesIn(subject.compilation)
  const use = subject.kind === 'variance-position' && misplacedParameter(subject, uses)
  if (!use) return []
  const redeclared = (variance: Variance): ProposedVariances =>
    withSubclasses(new Map([[use, variance]]), uses)
  const flipped = redeclared(opposite[use.declared])
  const kept = withSupportingSigns(new Map([[use, use.declared]]), uses)
  const flip = misplacedUnder(flipped, use).length === 0 ? [candidateOf(flipped, [], subject)] : []
  const keep = waysToAllow(kept, subject)
    .slice(0, mostWays)
    .map((way) => candidateOf(kept, way, subject))
  // If no position suits the sign, the sign is the likelier mistake.
  const isWrongSign = use.occurrences.every((each) => forbids(each, use.declared))
  const invariant = candidateOf(redeclared('invariant'), [], subject)
  return isWrongSign ? [...flip, ...keep, invariant] : [...keep, invariant, ...flip]
}

/** The message names the parameter, but several classes may have one of that name. */
function misplacedParameter(
  { diagnostic, code }: Diagnosed,
  uses: ParameterUse[],
): ParameterUse | undefined {
  const name = /variant type (\S+) occurs/.exec(diagnostic.message)?.[1] ?? ''
  const [declared] = new Declarations(code).typeParameter(name, diagnostic.span.to) ?? []
  return declared && uses.find(({ span, inherited }) => !inherited && contains(declared.span, span))
}

/** For a mismatch that other signs on the learner's own classes would allow. */
export const proposeSigns: Proposer = (subject) => {
  const signs = signsThatAllow(subject)
  if (!signs) return []
  return waysToAllow(signs, subject)
    .slice(0, mostWays)
    .map((way) => candidateOf(signs, way, subject))
}

/** The same signs, with every member left as it is. */
export function proposeSignsAlone(subject: Diagnosed): Candidate | undefined {
  const signs = signsThatAllow(subject)
  return signs && candidateOf(signs, [], subject)
}

function signsThatAllow(subject: Diagnosed): ProposedVariances | undefined {
  const uses = parametersAndCopiesIn(subject.compilation)
  const claim = comparisonOf(subject)?.derivation
  const needed = claim && signsFor(claim, uses)
  return needed && withSupportingSigns(withSubclasses(needed, uses), uses)
}

function candidateOf(
  signs: ProposedVariances,
  members: MemberChange[],
  subject: Diagnosed,
): Candidate {
  const changes = [...signChange(signs, subject), ...members]
  return {
    title: capitalised(changes.map(({ action }) => action).join(', and ')),
    meaning: `${capitalised(changes.map(({ effect }) => effect).join(', and '))}.`,
    edits: changes.flatMap(({ edits }) => edits),
  }
}

function signChange(signs: ProposedVariances, subject: Diagnosed): MemberChange[] {
  const changed = [...signs].filter(([use, variance]) => use.declared !== variance)
  const [use, variance] = changed[0] ?? []
  if (!use || !variance) return []
  const headOf = (owner: string): string => {
    const own = parametersAndCopiesIn(subject.compilation).filter((each) => each.owner === owner)
    const parameters = own.map((each) => declaredAs(each.name, signs.get(each) ?? each.declared))
    return quote(`${owner}[${parameters.join(', ')}]`)
  }
  const heads = listed([...new Set(changed.map(([{ owner }]) => owner))].map(headOf))
  const [owner, name] = [quote(use.owner), quote(use.name)]
  const effect =
    variance === 'invariant'
      ? `${owner} is then accepted only where its ${name} is exactly the one that is asked for`
      : `${owner} is then also accepted where its ${name} is a ${variance === 'covariant' ? 'subtype' : 'supertype'} of the one that is asked for`
  const names = listed([...new Set(changed.map(([each]) => quote(each.name)))])
  const areAlike = changed.every(([, each]) => each === variance)
  const action = areAlike ? `make ${names} ${variance}: ${heads}` : `declare ${heads}`
  return [{ action, effect, edits: signEdits(signs, subject.code) }]
}

/** Where invariance rejects a value, adds a wildcard to the required type. */
export const proposeWildcard: Proposer = (subject) => {
  const { invariance } = clashOf(subject.compilation, subject.diagnostic.key)
  const asking = problemOf(subject, 'mismatch')?.expectedBy?.span
  if (!invariance || !asking) return []
  const text = new Declarations(subject.code)
  const [name] = text.places(invariance.owner.split('.').at(-1) ?? '', asking)
  const argument = name && text.typeArguments(name.to)[invariance.argument.index]
  if (!argument) return []
  const wildcard = `${subject.isScala3 ? '?' : '_'} ${invariance.isNarrower ? '<:' : '>:'} `
  const written = `${text.textOf({ ...asking, to: argument.from })}${wildcard}${text.textOf({ ...asking, from: argument.from })}`
  const type = quote(text.textOf(argument))
  return [
    {
      title: `Ask for ${quote(written)}`,
      meaning: invariance.isNarrower
        ? `Any subtype of ${type} is accepted there, so the code can take values of type ${type} out, but can put none in.`
        : `Any supertype of ${type} is accepted there, so the code can put values of type ${type} in, but knows nothing of those that it takes out.`,
      edits: [insertAt(argument.from, wildcard)],
    },
  ]
}
