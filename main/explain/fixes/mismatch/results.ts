// Fixes for code that gives no value where one is needed.
import { insertAt, replace } from '../../../shared/edits'
import type { Expression } from '../../../typechecker/facts/problems'
import { isScala } from '../../diagnosis/type-trees'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import type { SourceText } from '../../source-text'
import { withSources, type MismatchProposer } from './context'

export const giveResult: MismatchProposer = ({ found, required, value, text, isScala3 }) => {
  if (!isScala(found, 'Unit')) return []
  return [
    ...(isScala(required, 'Boolean') ? compare(value, text) : []),
    ...proposeResult(value, text, required.text),
    ...(value.form === 'if' ? [addElse(value, text, isScala3)] : []),
  ]
}

/** For a value of type `Unit`, or for the definition that it comes from. */
export function proposeResult(value: Expression, text: SourceText, type?: string): Candidate[] {
  return withSources(value).flatMap((each) => [
    ...collect(each, text),
    ...endWithValue(each, text),
    ...returnInsteadOfPrinting(each, text),
    ...declareResult(each, text, type),
  ])
}

function compare({ form, span }: Expression, text: SourceText): Candidate[] {
  const sign = text.outermost(span).find((word) => word.text === '=')
  if (form !== 'assignment' || !sign) return []
  const meaning = 'The two values are compared, and nothing is assigned.'
  return [{ title: 'Compare with `==`', meaning, edits: [replace(sign, '==')] }]
}

function collect({ name, nameSpan, isFor, span }: Expression, text: SourceText): Candidate[] {
  if (name !== 'foreach') return []
  const meaning = 'The results are collected, and no longer thrown away.'
  if (!isFor)
    return nameSpan
      ? [{ title: 'Use `map` in place of `foreach`', meaning, edits: [replace(nameSpan, 'map')] }]
      : []
  const keyword = text.words.findLast((word) => word.text === 'for' && word.from <= span.from)
  if (!keyword) return []
  const doing = text
    .outermost({ from: keyword.from, to: span.to })
    .find((word) => word.text === 'do')
  const generators = text.bracketsAfter(keyword.to, '(') ?? text.bracketsAfter(keyword.to, '{')
  const edit = doing ? replace(doing, 'yield') : generators && insertAt(generators.to, ' yield')
  return edit ? [{ title: 'Give the `for` a `yield`', meaning, edits: [edit] }] : []
}

function endWithValue({ form, span, lastDefinition }: Expression, text: SourceText): Candidate[] {
  const [first, second] = text.outermost(span)
  const isAssigning =
    form === 'assignment' || (form === 'call' && /^[-+*/]=$/.test(second?.text ?? ''))
  const [name, last] = isAssigning
    ? [first?.text, span]
    : [lastDefinition?.name, lastDefinition?.extent]
  if (!name || !last) return []
  const isOwnLine = text.code.slice(text.lineStart(last.from), last.from).trim() === ''
  return [
    {
      title: `End the block with ${quote(name)}`,
      meaning: `The value of the block is ${quote(name)}.`,
      edits: [insertAt(last.to, (isOwnLine ? text.newLineAs(last.from) : '; ') + name)],
    },
  ]
}

function returnInsteadOfPrinting(
  { name, nameSpan, span }: Expression,
  text: SourceText,
): Candidate[] {
  const brackets = nameSpan && text.bracketsAfter(nameSpan.to, '(')
  if (name !== 'println' || !brackets) return []
  return [
    {
      title: 'Give the value back, and do not print it',
      meaning: 'The caller gets the value, and nothing is printed here.',
      edits: [replace(span, text.text({ from: brackets.from + 1, to: brackets.to - 1 }))],
    },
  ]
}

/** A method that is declared as `Unit`, or has no `=`, throws its last value away. */
function declareResult({ definition }: Expression, text: SourceText, type?: string): Candidate[] {
  if (definition?.sort !== 'def' || !definition.span) return []
  const end = text.headingEnd(definition.span)
  const written = definition.typeSpan && text.text(definition.typeSpan) === 'Unit'
  if (!written && text.after(end)?.text !== '{') return []
  const declared = type ? `: ${type}` : ''
  const to = written ? (definition.typeSpan?.to ?? end) : end
  return [
    {
      title: `Let ${quote(definition.name)} return its result`,
      meaning: 'The last value of its body is given to the caller, and no longer thrown away.',
      edits: [replace({ from: end, to }, written ? declared : `${declared} =`)],
    },
  ]
}

export function addElse(
  { span }: Pick<Expression, 'span'>,
  text: SourceText,
  isScala3: boolean,
): Candidate {
  const isBraceless = !text.isOnOneLine(span.from, span.to) && text.before(span.to)?.text !== '}'
  const gap = isBraceless && isScala3 ? text.newLineAs(span.from) : ' '
  return {
    title: 'Add an `else`',
    meaning: 'The `if` also gives a value when its condition is false: write it in place of `???`.',
    edits: [insertAt(span.to, `${gap}else ???`)],
  }
}
