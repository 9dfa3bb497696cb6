// Compares the outline of an answer with that of the solution, for names that the checks cannot find.
import { listed } from '../../shared/words'
import type { Definition } from '../../typechecker/facts/outline'
import { trialFault, type TriedAnswer } from './judge'
import { mentions, refersTo } from './names'

type Named = Pick<Definition, 'name' | 'kind' | 'owners' | 'topLevel' | 'isPrivate'>

export interface MissingName {
  name: string
  cause: 'misspelt' | 'nested' | 'private' | 'absent'
  /** The answer's definition with the near name, or the one that the name stands in. */
  culprit?: Named
}

/** The compiler calls these for code that does not spell them. */
const calledImplicitly = ['apply', 'unapply', 'unapplySeq', 'update']

const mostNamesShown = 3

export function missingNames({ names, code, evidence }: TriedAnswer): MissingName[] {
  const { compilation } = evidence.report
  const defined = withFields(compilation.facts.definitions ?? [])
  const expected = withFields(names.solution)
  const madeUp = defined.filter(
    ({ name }) => !names.own.includes(name) && !expected.some((one) => one.name === name),
  )
  const compiles = compilation.outcome === 'accepted'
  const failed = [...evidence.results.keys()].filter((one) => compiles && trialFault(one, evidence))
  const errors = compiles
    ? failed.flatMap((trial) => evidence.results.get(trial)?.errors ?? [])
    : compilation.diagnostics.filter(({ severity }) => severity === 'error')

  function explain(wanted: Named): MissingName | undefined {
    const { name } = wanted
    const namesakes = defined.filter((one) => one.name === name)
    const inPlace = namesakes.filter((one) => isBeside(one, wanted))
    const notFound = errors.some(({ message }) => saysNotFound(message, name))
    // The checks may also find another of that name, as in the given code, and fail on that.
    const isUsed =
      notFound ||
      (wanted.topLevel && failed.some((trial) => refersTo(trial.code, name))) ||
      (calledImplicitly.includes(name) && errors.length > 0)
    const near = madeUp.find((one) => isBeside(one, wanted) && isNear(one.name, name))
    const lacksCompanion =
      near?.kind === 'object' &&
      wanted.kind === 'object' &&
      !inPlace.some(({ kind }) => kind === 'object')
    if (near && isUsed && (inPlace.length === 0 || lacksCompanion))
      return { name, cause: 'misspelt', culprit: near }
    // Where the answer itself does not compile, the compiler's message says the rest.
    if (!compiles) return undefined
    if (inPlace.length > 0) {
      const isRefused = errors.some(({ message }) => mentions(message, name))
      const isClosed = !wanted.isPrivate && inPlace.every(({ isPrivate }) => isPrivate)
      return isRefused && isClosed ? { name, cause: 'private' } : undefined
    }
    if (!notFound) return undefined
    // A member may also be inherited or added by a conversion, which the outline does not show.
    if (!wanted.topLevel) return mentions(code, name) ? undefined : { name, cause: 'absent' }
    const outermost = namesakes.flatMap(({ owners }) => owners[0] ?? [])
    const culprit = defined.find((one) => one.topLevel && outermost.includes(one.name))
    return culprit ? { name, cause: 'nested', culprit } : { name, cause: 'absent' }
  }

  const missing = expected.flatMap((wanted) => explain(wanted) ?? [])
  return missing.filter(
    (one, index) => missing.findIndex(({ name }) => name === one.name) === index,
  )
}

export function describeMissing(missing: MissingName[]): string {
  const having = (wanted: MissingName['cause']): MissingName[] =>
    missing.filter(({ cause }) => cause === wanted)
  const misspelt = having('misspelt').map(
    ({ name, culprit }) =>
      `The checks use \`${name}\`, but your code has \`${culprit?.name}\`. Check the spelling.`,
  )
  const wrapper = having('nested')[0]?.culprit
  const nested = having('nested').filter(({ culprit }) => culprit === wrapper)
  const absent = having('absent')
  const closed = having('private').map(
    ({ name }) => `Your \`${name}\` is private, so the checks cannot use it.`,
  )
  const namesOf = (some: MissingName[]): string => listed(some.map(({ name }) => `\`${name}\``))
  return [
    ...misspelt.slice(0, mostNamesShown),
    wrapper &&
      `The checks look for ${namesOf(nested)} at the top level of your code, and cannot see ` +
        `inside \`${wrapper.kind} ${wrapper.name}\`. Move ${nested.length > 1 ? 'them' : 'it'} out.`,
    ...closed.slice(0, mostNamesShown),
    absent.length > 0 && `The checks use ${namesOf(absent)}, which your code does not define.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/**
 * Both compiler families have these few ways to say it. Typed facts would cost one more compilation
 * for each check that has an error, and a right answer has those too: the checks that must be refused.
 */
export function saysNotFound(message: string, name: string): boolean {
  const ways = [
    /^[Nn]ot found: (?:value |type |object )?(\S+)/,
    /^(?:value|type|object) (\S+) is not a member of /,
    /^no pattern match extractor named (\S+)/,
  ]
  return ways.some((way) => way.exec(message)?.[1] === name)
}

function withFields(definitions: Definition[]): Named[] {
  return definitions.flatMap((one) => [
    one,
    ...one.fields.map((name): Named => ({
      name,
      kind: 'val',
      owners: [...one.owners, one.name],
      topLevel: false,
      isPrivate: false,
    })),
  ])
}

function isBeside(one: Named, other: Named): boolean {
  return one.topLevel === other.topLevel && one.owners.join('.') === other.owners.join('.')
}

/** Apart from capitals, they differ by one slip of the keys, or by two neighbouring ones in a long name. */
function isNear(one: string, other: string): boolean {
  const [a, b] = [[...one.toLowerCase()], [...other.toLowerCase()]]
  const length = Math.max(a.length, b.length)
  while (a.length > 0 && a[0] === b[0]) [a, b].forEach((letters) => letters.shift())
  while (a.length > 0 && a.at(-1) === b.at(-1)) [a, b].forEach((letters) => letters.pop())
  const differing = Math.max(a.length, b.length)
  const isSwap = differing === 2 && a.join('') === b.toReversed().join('')
  const allowed = length >= 8 ? 2 : length >= 3 ? 1 : 0
  return differing <= allowed || (isSwap && length >= 3)
}
