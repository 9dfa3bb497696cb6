// Reads the code of a check, to quote the part of it that an answer failed.
import { bracketPairs, mask } from '../../shared/mask'
import type { Span } from '../../typechecker/snippet'
import { mentions } from './names'

/** One condition of an `assert`. Those that `&&` joins are taken one by one. */
export interface AssertedCondition {
  span: Span
  form: 'equals' | 'is-empty' | 'is-true' | 'is-false'
  /** The expression whose value is tested. */
  subject: Span
  /** For `equals`: the other side. */
  expected?: Span
}

const mostLines = 6
const definition =
  /^(?:(?:implicit|lazy|case|final|sealed|abstract) +)*(?:val|var|def|class|trait|object|given|type|enum) +(\w+)/

export function assertedConditionsIn(code: string): AssertedCondition[] {
  const masked = mask(code)
  const pairs = bracketPairs(masked)
  const flat = (span: Span): string => withoutBrackets(masked, span, pairs)
  const split = (span: Span, separator: RegExp): Span[] => {
    let from = span.from
    const parts = [...flat(span).matchAll(separator)].map(({ 0: text, index }) => {
      const part = { from, to: span.from + index }
      from = part.to + text.length
      return part
    })
    return [...parts, { from, to: span.to }].map((part) => trimmed(masked, part))
  }

  function claimOf(span: Span): AssertedCondition {
    const [left, right, ...more] = split(span, /\s==\s/g)
    if (left && right && more.length === 0 && !hasLooserPart(flat(span))) {
      const isLiteral = (side: Span): boolean => /^(?:-?[\d.]+|"+)$/.test(flat(side))
      const [subject, expected] = isLiteral(left) ? [right, left] : [left, right]
      return { span, form: 'equals', subject, expected }
    }
    const { from, to } = span
    if (/^![\w.]+$/.test(flat(span)))
      return { span, form: 'is-false', subject: { from: from + 1, to } }
    if (/^[\w.]+\.isEmpty$/.test(flat(span)))
      return { span, form: 'is-empty', subject: { from, to: to - '.isEmpty'.length } }
    return { span, form: 'is-true', subject: span }
  }

  let end = 0
  return [...masked.matchAll(/(?<![\w.])assert\(/g)].flatMap(({ 0: opening, index }) => {
    const from = index + opening.length
    const to = pairs.get(from - 1)
    if (to === undefined || from < end) return []
    end = to
    const [condition] = split({ from, to }, /,/g)
    if (!condition) return []
    return (hasLooserPart(flat(condition)) ? [condition] : split(condition, /&&/g)).map(claimOf)
  })
}

/** Whether something binds less tightly than `==`, apart from `&&`. */
function hasLooserPart(flat: string): boolean {
  return /[|^]|!=|=>|\s&\s|\s[a-z]\w*\s+[\w"]|^if\b/.test(flat.replace(/\bnew\s/g, 'new_'))
}

/** The text of a span, with each pair of brackets and its content blanked out as one name. */
function withoutBrackets(masked: string, { from, to }: Span, pairs: Map<number, number>): string {
  let flat = ''
  while (from + flat.length < to) {
    const at = from + flat.length
    const partner = pairs.get(at) ?? at
    flat += partner > at ? '_'.repeat(partner + 1 - at) : masked.charAt(at)
  }
  return flat
}

function trimmed(masked: string, { from, to }: Span): Span {
  const text = masked.slice(from, to)
  return { from: to - text.trimStart().length, to: from + text.trimEnd().length }
}

/** An expression, under the earlier statements that it depends on if they are few. */
export function quoteExpression(code: string, { from, to }: Span): string {
  const lines = [code.slice(from, to)]
  const isNeeded = (name: string): boolean => lines.some((line) => mentions(mask(line), name))
  const earlier = statementsIn(code)
    .filter((statement) => statement.to <= from)
    .map((statement) => code.slice(statement.from, statement.to))
    .filter((text) => !mentions(mask(text), 'assert'))
  const defined = earlier.flatMap((text) => definition.exec(text)?.[1] ?? [])
  for (const text of earlier.toReversed()) {
    const name = definition.exec(text)?.[1]
    // A statement that defines nothing may change a value, or what is in scope.
    const matters =
      name === undefined
        ? defined.length === 0 || defined.some((one) => isNeeded(one) && mentions(text, one))
        : isNeeded(name) || /^(?:implicit|given)\b/.test(text)
    if (!matters) continue
    if ([text, ...lines].join('\n').split('\n').length > mostLines) break
    lines.unshift(text)
  }
  return lines.join('\n')
}

/** The code around an offset. Of an `assert`, only the expression that it tests. */
export function quoteAt(code: string, offset: number): string {
  const holds = ({ from, to }: Span): boolean => from <= offset && offset <= to
  const claim = assertedConditionsIn(code).find(({ span }) => holds(span))
  if (claim)
    return holds(claim.subject)
      ? quoteExpression(code, claim.subject)
      : code.slice(claim.span.from, claim.span.to)
  const statement = statementsIn(code).find(holds)
  const text = statement && code.slice(statement.from, statement.to)
  if (statement && text && isShort(text) && !mentions(text, 'assert'))
    return quoteExpression(code, statement)
  const lineEnd = `${code}\n`.indexOf('\n', offset)
  return code.slice(code.lastIndexOf('\n', offset - 1) + 1, lineEnd).trim()
}

/** All of short code, and the last statement of longer code. */
export function quoteWhole(code: string): string {
  return isShort(code) ? code.trim() : quoteAt(code, code.trimEnd().length - 1)
}

function isShort(code: string): boolean {
  return code.trim().split('\n').length <= mostLines
}

/** Each starts at the left margin, outside all brackets. */
function statementsIn(code: string): Span[] {
  const masked = mask(code)
  const flat = withoutBrackets(masked, { from: 0, to: code.length }, bracketPairs(masked))
  return [...flat.matchAll(/^\S.*(?:\n+[ \t].*)*/gm)].map(({ 0: text, index }) =>
    trimmed(masked, { from: index, to: index + text.length }),
  )
}
