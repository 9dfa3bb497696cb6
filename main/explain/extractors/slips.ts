// Common mistakes in a pattern that the compiler's own message does not point to.
import type { Pattern } from '../../typechecker/facts/extractors'
import type { CompilerDiagnostic } from '../../typechecker/results'
import { quoted } from './wording'

const refusedComparison = /^(?:Values of types |pattern type is incompatible|type mismatch|Found:)/
const namesAnObject =
  /^Values of types object |^pattern type is incompatible.*\n found +: \S+\.type/
const unreadExtractor =
  /^(?:an unapply result must|The result type of an unapply|class Nothing cannot be used)/

/** One sentence with the cause of `error` and what to try. `text` is the pattern as written. */
export function slipIn(
  pattern: Pattern,
  text: string,
  error: CompilerDiagnostic,
): string | undefined {
  const { kind, input, extractor, name = '' } = pattern
  const { message } = error
  if (kind === 'stable' && /^\p{Lu}[^.]*$/u.test(text) && /^not found: /i.test(message))
    return `${quoted(text)} starts with a capital, so the pattern compares with an existing value of that name, and none is in scope: check the name, or start it in lower case to make a new variable.`
  if (kind === 'stable' && namesAnObject.test(message) && !/^(?:None|Nil)$/.test(text))
    return `Without parentheses, the object ${quoted(text)} itself is compared with the value: if it is an extractor or a case class, write ${quoted(`${text}()`)}, with a sub-pattern inside for each part that it gives.`
  if (kind === 'literal' && input?.startsWith('Option[') && refusedComparison.test(message))
    return `${quoted(text)} is compared with the whole ${quoted(input)}, not with what it holds: a pattern such as \`Some(…)\` looks inside.`
  if (error.id === 'ExtractorNotFound' || (name && message === `not found: value ${name}`))
    return `A pattern needs a case class, or an object with an \`unapply\`, and none called ${quoted(name)} is in scope.`
  const path = /^(\p{Ll}.*)\./u.exec(name)?.[1]
  if (path && unreadExtractor.test(message) && extractor?.convention !== 'invalid')
    return `The compiler cannot tell which ${quoted(name)} is meant, as happens when ${quoted(path)} is a \`def\` or a \`var\` and so may differ each time: store it in a \`val\` first.`
  return consOnOtherSequence(pattern)
}

/** The learner thinks of `::` as an operator of sequences, and the compiler as a class. */
export function consOnOtherSequence({ input, test }: Pattern): string | undefined {
  return input && test?.relation === 'unrelated' && test.type.startsWith('::[')
    ? `\`::\` matches only a \`List\`, and this value has type ${quoted(input)}: \`+:\` takes any \`Seq\` apart in the same way.`
    : undefined
}
