// Joins pieces of Scala so that they still parse, and read well in a narrow panel.
import { shortenTypeNames } from '../../shared/type-names'
import { bracketPairs, mask } from '../../shared/mask'

/** A call with a lambda that is longer than this gets lines of its own. */
const lineLength = 48

const name = String.raw`[\p{L}\p{N}_$"]+`
const symbols = String.raw`[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}]+`
const chain = new RegExp(
  String.raw`^(?!(?:if|for|while|try|throw|return|new)\b)(?:${name}|\(\))` +
    String.raw`(?:\s*\.(?:unary_.|${name}|${symbols})| ?\(\))*$`,
  'u',
)

/** In parentheses, unless a dot may follow it as it is. */
export function asReceiver(code: string): string {
  return chain.test(withEmptyBrackets(code)) ? code : `(${code})`
}

function withEmptyBrackets(code: string): string {
  const masked = mask(code)
  const pairs = bracketPairs(masked)
  let outline = ''
  for (let at = 0; at < masked.length; at++) {
    const end = pairs.get(at)
    outline += end === undefined ? masked[at] : '()'
    at = end ?? at
  }
  return outline
}

/** Indents every line but the first. */
export function indentLaterLines(code: string, columns: number): string {
  return code.replace(/\n(?=.)/g, `\n${' '.repeat(columns)}`)
}

export function block(lines: string[], head = ''): string {
  return `{${head && ` ${head}`}\n  ${indentLaterLines(lines.join('\n'), 2)}\n}`
}

/** `callee(parameter => lines)`, in braces where it needs them. */
export function callWithLambda(callee: string, parameter: string, lines: string[]): string {
  const body = lines.join('\n')
  const lambda = `${parameter} => ${body}`
  const lastLine = callee.slice(callee.lastIndexOf('\n') + 1)
  const fits = lastLine.length + lambda.length <= lineLength || lambda.length <= lineLength / 2
  if (body.includes('\n') || !fits) return `${callee} ${block(lines, `${parameter} =>`)}`
  return parameter.startsWith('case ') ? `${callee} { ${lambda} }` : `${callee}(${lambda})`
}

/** A piece of code that is short enough for a sentence. */
export function brief(code: string, most = 28): string {
  const line = code.replace(/\s*\n\s*/g, ' ')
  return line.length <= most && !line.includes('`') ? line : '…'
}

/** Whether it is a name, a path or a literal, and so has no side effect. */
export function isPlain(masked: string): boolean {
  return /^-?[\p{L}\p{N}_.]+$|^"+$/u.test(masked)
}

/** Gives out names that the code does not use. */
export function freshNamesFor(code: string): (wanted?: string) => string {
  const taken = new Set(code.match(/[\p{L}\p{N}_]+/gu))
  return (wanted) => {
    const candidates = wanted && /^\p{Ll}[\p{L}\p{N}]*$/u.test(wanted) ? [wanted] : []
    let chosen = [...candidates, ...'xyzabc'].find((each) => !taken.has(each))
    for (let number = 1; !chosen; number++) if (!taken.has(`x${number}`)) chosen = `x${number}`
    taken.add(chosen)
    return chosen
  }
}

/** The type without the library's packages, or nothing if no one could write it. */
export function writtenType(type: string): string | undefined {
  const short = shortenTypeNames(type).replace(/\s+/g, ' ')
  return short.length > 80 || /\$|\?\d|\?[\],]?$| : |<[a-z]|\.this\b|\b_\d|[\w\]]\(|\*/.test(short)
    ? undefined
    : short
}
