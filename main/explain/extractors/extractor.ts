import { shortenTypeNames } from '../../shared/type-names'
import type { Extractor, Pattern } from '../../typechecker/facts/extractors'
import type { Step } from '../explanation'
import { listed } from '../../shared/words'
import { counted, quoteInFull } from '../sentences'

/** The call that an extractor pattern becomes, and how its result is read. */
export function callStep({ name = '', test, input }: Pattern, extractor: Extractor): Step {
  const argument = test?.relation === 'conforms' ? input : test?.type
  const result = shortenTypeNames(extractor.result ?? '')
  return {
    claim: `${name}.${extractor.method}${argument ? `(${argument})` : ''}: ${result}`,
    status: extractor.convention === 'invalid' ? 'fails' : 'note',
    why: conventionOf(extractor),
    steps: [],
  }
}

function conventionOf(extractor: Extractor): string {
  const gives = offerOf(extractor)
  switch (extractor.convention) {
    case 'boolean':
      return 'A `Boolean` result only tests: `true` matches, and there is nothing for a sub-pattern.'
    case 'option':
      if (extractor.result?.startsWith('Some['))
        return `The result is always a \`Some\`, which holds ${gives}.`
      return `\`None\` means no match, and a \`Some\` holds ${gives}.`
    case 'name-based':
      return `The result's \`isEmpty\` says whether the match fails, and its \`get\` gives ${gives}.`
    case 'product':
      return `The result is a product, so it never rejects a value, and its fields give ${gives}.`
    case 'sequence':
      return `The result is read as a sequence, which gives ${gives}.`
    case 'case-class':
      return `The case class has ${gives}.`
    case 'invalid':
      return extractor.method === 'unapplySeq'
        ? `An \`unapplySeq\` must return a sequence in something like an \`Option\`, and ${quoteInFull(extractor.result ?? '')} is not that.`
        : `A result of type ${quoteInFull(extractor.result ?? '')} does not say whether the value matches. The usual results are a \`Boolean\`, an \`Option\`, or a type with \`isEmpty\` and \`get\`.`
  }
}

/** Such as "2 values, `String` and `Int`". */
function offerOf({ offers, repeated, convention }: Extractor): string {
  const noun = convention === 'case-class' ? 'field' : 'value'
  const fixed =
    offers.length === 0
      ? counted(0, noun)
      : `${counted(offers.length, noun)} of type${offers.length > 1 ? 's' : ''} ${listed(offers.map(quoteInFull))}`
  if (!repeated) return fixed
  const elements = `any number of elements of type ${quoteInFull(repeated)}`
  return offers.length === 0 ? elements : `${fixed}, then ${elements}`
}

/** The test of a sequence's length. */
export function lengthStep({ parts }: Pattern, { offers, repeated }: Extractor): Step[] {
  const open = parts.some(({ kind }) => kind === 'rest')
  const count = parts.length - offers.length - Number(open)
  if (!repeated || count < 0 || (open && count === 0)) return []
  const why = open
    ? `There must be at least ${counted(count, 'element')}.`
    : count === 0
      ? 'The sequence must be empty.'
      : `There must be exactly ${counted(count, 'element')}, since no \`_*\` takes the rest.`
  return [{ claim: `length ${open ? '>=' : '=='} ${count}`, status: 'note', why, steps: [] }]
}

/** Why the sub-patterns do not line up with what the extractor offers, if they do not. */
export function misalignment(
  { name = '', parts, kind }: Pattern,
  extractor: Extractor,
): string | undefined {
  const { offers, repeated, convention, method, result = '' } = extractor
  if (convention === 'invalid' || parts.some(({ field }) => field)) return undefined
  const source = quoteInFull(convention === 'case-class' ? name : `${name}.${method}`)
  const open = parts.some((part) => part.kind === 'rest')
  if (open && !repeated)
    return `\`_*\` needs a sequence from an \`unapplySeq\` or a repeated field, but ${source} offers ${offerOf(extractor)}.`
  if (repeated ? parts.length - Number(open) >= offers.length : parts.length === offers.length)
    return undefined
  const written = `the pattern has ${counted(parts.length, 'sub-pattern')}`
  if (kind === 'tuple') return `The tuple has ${counted(offers.length, 'element')}, but ${written}.`
  if (convention === 'case-class') return `${source} has ${offerOf(extractor)}, but ${written}.`
  if (convention === 'boolean')
    return `${source} returns a \`Boolean\`, which holds no value, but ${written}: write ${quoteInFull(`${name}()`)}, or ${quoteInFull(`x @ ${name}()`)} to name the value.`
  return `${source} returns ${quoteInFull(result)}, which offers ${offerOf(extractor)}, but ${written}.`
}
