// Errors about overrides, missing bodies, and what a parent or a type class does not allow.
import type { Defined } from '../../typechecker/facts/problems'
import { listed } from '../../shared/words'
import { quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf } from './problems'
import { originAt, typeName } from './wording'

/** The parent's member and the parent: as 2.13 gives them, and as the other compilers do. */
const overridden = [
  /(?:def|val|var) ([^\s([:]+).*? \(defined in (?:class|trait) ([^\s)]+)\)/,
  /overriding (?:lazy )?\w+ (\S+) in (?:class|trait) ([^\s;]+)/,
]

type Words = (member: string, parent: string) => string

const refusals: [RegExp, string, Words][] = [
  [
    /needs `override['`] modifier|^`override` modifier required/,
    'override-not-marked',
    (member, parent) =>
      `${parent} already defines ${member}, and to replace it you must write \`override\`.`,
  ],
  [
    /cannot override final member/,
    'overrides-final',
    (member, parent) => `${member} is final in ${parent}, so no subclass may replace it.`,
  ],
  [
    /stable, immutable value/,
    'unstable-override',
    (member, parent) =>
      `${member} is a \`val\` in ${parent}, which promises the same value every time, so a \`def\` or a \`var\` may not replace it.`,
  ],
  [
    /weaker access privileges/,
    'override-hides-member',
    (member, parent) =>
      `${member} is less visible here than in ${parent}, and a subclass may not hide what its parent offers.`,
  ],
  [
    /cannot override a mutable variable|^mutable variable cannot be overridden/,
    'overrides-var',
    (member, parent) =>
      `${member} is a \`var\` with a value in ${parent}, and such a \`var\` cannot be overridden, only assigned.`,
  ],
  [
    /must be (?:declared )?lazy/,
    'override-not-lazy',
    (member, parent) =>
      `${member} is a \`lazy val\` in ${parent}, so a \`val\` that replaces it must be \`lazy\` too.`,
  ],
]

export function diagnoseRefusedOverride({ diagnostic, kind }: Subject): Diagnosis | undefined {
  if (kind !== 'needs-override' && kind !== 'cannot-override') return undefined
  const message = diagnostic.message.replace(/\s+/g, ' ')
  const [, member, parent] = overridden.map((each) => each.exec(message)).find(Boolean) ?? []
  const [, cause, words] = refusals.find(([wording]) => wording.test(message)) ?? []
  if (!member || !parent || !cause || !words) return undefined
  return { cause, words: words(quote(member), quote(parent)) }
}

export function diagnoseAbstractInstance({ diagnostic, kind }: Subject): Diagnosis | undefined {
  if (kind !== 'abstract-instance') return undefined
  const [, name] = /^(?:trait |class )?(\S+) is /.exec(diagnostic.message) ?? []
  if (!name) return undefined
  const sort = /^trait | is a trait;/.test(diagnostic.message) ? 'a trait' : 'an abstract class'
  return {
    cause: 'instance-of-abstract-class',
    words: `${quote(name)} is ${sort}, so no instance can be made of ${quote(name)} alone. It takes a class or an object that extends ${quote(name)} and defines any members that have no body.`,
  }
}

export function diagnoseMissingDerived({ diagnostic, code }: Subject): Diagnosis | undefined {
  const { message, span } = diagnostic
  if (!message.startsWith('value derived is not a member of object ')) return undefined
  const before = code.slice(code.lastIndexOf('\n', span.from) + 1, span.from)
  if (!/\bderives\s[\w\s.,]*$/.test(before)) return undefined
  const name = code.slice(span.from, span.to)
  return {
    cause: 'no-derived-method',
    words: `${quote(`derives ${name}`)} calls ${quote(`${name}.derived`)}, but the companion object of ${quote(name)} has no \`derived\`, so this type class cannot be derived.`,
  }
}

export function diagnoseOverride(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'override')
  if (!problem) return undefined
  const { member, inherited, similar, results } = problem
  const name = quote(member.name)
  const [parent] = inherited
  const origin = originAt(parent ?? similar, 'The parent declares this.')
  if (subject.kind === 'override-type')
    return (
      results &&
      parent && {
        cause: 'other-result-in-override',
        words: `${name} has type ${typeName(results[0])} here, but ${quote(parent.owner)} promises ${typeName(results[1])}. An override may only keep that type or make it narrower.`,
        origin,
      }
    )
  if (parent)
    return {
      cause: 'other-parameters-in-override',
      words: `${quote(member.signature)} overrides nothing, because its parameters differ from those of ${listed(inherited.map(inOwner))}. Their types must be the same.`,
      origin,
    }
  return similar
    ? {
        cause: 'misspelt-override',
        words: `${name} overrides nothing, because ${quote(similar.owner)} spells it ${quote(similar.name)}.`,
        origin,
      }
    : {
        cause: 'nothing-to-override',
        words: `${name} is marked \`override\`, but no parent of this class has a member of that name.`,
      }
}

const mostListed = 4

export function diagnoseUnimplemented(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'unimplemented')
  if (!problem) return undefined
  const name = problem.name ? quote(problem.name) : 'This instance'
  const tried = problem.missing.find(({ attempt }) => attempt)
  if (tried?.attempt) {
    const { declaration, attempt } = tried
    const isSameName = attempt.name === declaration.name
    return {
      cause: isSameName ? 'other-parameters-in-override' : 'misspelt-override',
      words: `${name} does not define ${inOwner(declaration)}, because its own ${quote(attempt.signature)} ${isSameName ? 'has other parameters' : 'is spelled differently'}.`,
      origin: originAt(attempt, `This does not define ${quote(declaration.signature)}.`),
    }
  }
  const declarations = problem.missing.map(({ declaration }) => declaration)
  const shown = declarations.slice(0, mostListed).map(({ signature }) => quote(signature))
  const more = declarations.length - shown.length
  const owners = [...new Set(declarations.map(({ owner }) => owner))]
  const from = owners.includes(problem.name)
    ? 'which has no body. Only a trait or an abstract class may leave a member without one'
    : `which it inherits without a body from ${listed(owners.map(quote))}`
  return {
    cause: 'member-not-defined',
    words: `${name} does not define ${listed([...shown, ...(more > 0 ? [`${more} more`] : [])])}, ${from}.`,
    origin: originAt(declarations[0], 'This has no body.'),
  }
}

function inOwner({ signature, owner }: Defined): string {
  return `${quote(signature)} in ${quote(owner)}`
}
