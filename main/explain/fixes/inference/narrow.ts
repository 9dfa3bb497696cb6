// Fixes for a type that was inferred too narrow, or not at all.
import { applyEdits, insertAt, replace } from '../../../shared/edits'
import { contains, type Span } from '../../../shared/spans'
import type { TypeTree } from '../../../typechecker/facts/problems'
import { isScala } from '../../diagnosis/type-trees'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import type { SourceText } from '../../source-text'
import { literalOfType, typeOfLiteral } from '../literals'
import type { InferenceFixContext } from './context'
import { argumentsOf, isWritable, itemsIn, namesIn } from './type-text'

/** These fixes write the same type in different places, so only one is shown. */
const group = 'inferred type'
const mostSeedParts = 4

/** What may be meant in place of `inferred`, likeliest first. */
function meantTypes(finding: InferenceFixContext, inferred: string, wanted?: string): string[] {
  // Scala 3 makes the keys of an empty `Map` `Any`, so no error tells their type.
  if (wanted?.includes('Map[Any,'))
    return ['String', 'Int', 'Char'].map((key) => wanted.replace('Map[Any,', `Map[${key},`))
  if (isWritable(wanted)) return [wanted]
  const gaps = inferred.match(/\bNothing\b/g)?.length ?? 0
  const used = [...new Set(finding.alike.map(({ subject }) => subject.type).filter(isWritable))]
  const [key] = used
  // After a key that does not fit, the compiler says nothing of the value, so that is a guess.
  const pairs = key
    ? [...used.slice(1), 'Int', 'Double', 'String', `List[${key}]`].map((value) => [key, value])
    : []
  const besides = finding.typeArgument?.solutions.filter(isWritable) ?? []
  return [...[...used, ...besides].map(argumentsOf), ...used.map((type) => [type]), ...pairs]
    .filter((types) => gaps > 0 && types.length === gaps)
    .map((types) => types.reduce((type, each) => type.replace(/\bNothing\b/, () => each), inferred))
}

/** The same number or the same empty value, written so that it has the type. */
function valueOfType(written: string, type: string): string | undefined {
  if (typeOfLiteral(written)) return literalOfType(written, type)
  const parts = argumentsOf(type).join(', ')
  if (!parts) return undefined
  if (written === 'Nil') return `List.empty[${parts}]`
  if (written === 'None') return `Option.empty[${parts}]`
  const [, maker] = /^((?:\w+\.)*\p{Lu}\w*)(?:\(\)|\.empty)$/u.exec(written) ?? []
  return maker && `${maker}.empty[${parts}]`
}

function rewrite(
  span: Span,
  values: [Span, string][],
  { text }: Pick<InferenceFixContext, 'text'>,
): Candidate {
  const edits = values.map(([part, value]) => replace(part, value))
  const whole = applyEdits(text.code.slice(0, span.to), edits).slice(span.from)
  return {
    title: `Start with ${quote(whole)} in place of ${quote(text.text(span))}`,
    meaning: 'The first value is the same, and its type has room for the later ones.',
    edits,
    group,
  }
}

/** For the seed of a fold, or the first value of a `var`. */
export function retypeFirstValue(finding: InferenceFixContext): Candidate[] {
  const { origin, inferred = '', typeArgument, definition, text } = finding
  const { span } = origin
  const isTuple = text.bracketsAfter(span.from, '(')?.to === span.to
  const parts = isTuple ? itemsIn(span, text) : []
  if (parts.length > 1) return parts.length > mostSeedParts ? [] : retypeParts(parts, finding)
  return meantTypes(finding, inferred, (typeArgument ?? definition)?.wanted).flatMap((type) => {
    const value = valueOfType(text.text(span), type)
    return value ? rewrite(span, [[span, value]], finding) : []
  })
}

/** For a mismatch in the function of a fold that the facts do not trace back to its seed. */
export function retypeSeedAround(at: Span, found: TypeTree, text: SourceText): Candidate[] {
  const type = ((found.form === 'singleton' && found.arguments[0]) || found).text
  return text.words.flatMap((word) => {
    const seed = /^(?:fold|scan)(?:Left|Right)$/.test(word.text) && text.bracketsAfter(word.to, '(')
    const step = seed && (text.bracketsAfter(seed.to, '(') ?? text.bracketsAfter(seed.to, '{'))
    const [span] = seed && step && contains(step, at) ? itemsIn(seed, text) : []
    if (!span) return []
    const isBig = isScala(found, 'math.BigInt', 'math.BigDecimal')
    const value =
      (isBig && literalOfType(text.text(span), found.name)) ||
      valueOfType(text.text(span), `List[${type}]`)
    return value ? rewrite(span, [[span, value]], { text }) : []
  })
}

/** The facts do not say which parts of a tuple are too narrow. Each error tends to stand for one. */
function retypeParts(parts: Span[], finding: InferenceFixContext): Candidate[] {
  const { alike, typeArgument, definition, subject, origin, text } = finding
  const wholes = [(typeArgument ?? definition)?.wanted, ...alike.map((each) => each.subject.type)]
  const changes = parts.flatMap((part, index): [Span, string][] => {
    const written = text.text(part)
    const inTuples = wholes.map((type) => (type?.startsWith('(') ? argumentsOf(type)[index] : type))
    const value = [...inTuples, `List[${subject.type}]`]
      .filter(isWritable)
      .map((type) => valueOfType(written, type))
      .find((each) => each && each !== written)
    return value ? [[part, value]] : []
  })
  const distance = (chosen: unknown[]): number => Math.abs(chosen.length - alike.length)
  return changes
    .reduce<(typeof changes)[]>(
      (sets, each) => [...sets, ...sets.map((set) => [...set, each])],
      [[]],
    )
    .slice(1)
    .sort((a, b) => distance(a) - distance(b))
    .map((chosen) => rewrite(origin.span, chosen, finding))
}

export function annotateDefinition(finding: InferenceFixContext): Candidate[] {
  const { definition, text } = finding
  if (!definition) return []
  const name = quote(definition.name)
  return meantTypes(finding, definition.type, definition.wanted).map((type) => ({
    title: `Declare ${name} as ${quote(type)}`,
    meaning: `All code that uses ${name} sees this type, and no longer ${quote(definition.type)}.`,
    edits: [insertAt(text.headingEnd(definition.span), `: ${type}`)],
    group,
  }))
}

/** The facts name the case without its enum, which the code may need. */
export function annotateWithCase(finding: InferenceFixContext): Candidate[] {
  const { definition, inferred = '', origin } = finding
  const [[enumName], [caseName]] = [namesIn(inferred), namesIn(origin.type ?? '')]
  if (!definition?.wanted || !caseName) return []
  const wanted = definition.wanted.replace(caseName, () => `${enumName}.${caseName}`)
  return [{ ...finding, definition: { ...definition, wanted } }, finding].flatMap(
    annotateDefinition,
  )
}

export function writeTypeArguments(finding: InferenceFixContext): Candidate[] {
  if (finding.typeArgument?.offset === undefined) return []
  const { callee, solutions, index, wanted, offset } = finding.typeArgument
  const listOf = (types: string[]): string => `[${types.join(', ')}]`
  const known = wanted && listOf(solutions.with(index, wanted))
  return meantTypes(finding, listOf(solutions), known).map((types) => ({
    title: `Write the type argument${solutions.length > 1 ? 's' : ''}: ${quote(callee + types)}`,
    meaning: 'The compiler uses what you write, and infers nothing here.',
    edits: [insertAt(offset, types)],
    group,
  }))
}
