// What a parent or a type class does not allow. The compiler's fixed wording names all that is involved.
import { quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'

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
