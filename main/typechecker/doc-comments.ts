import { bracketOf, tokenize, type Token } from '../shared/lexer'

const longestDoc = 2000

const beforeName = new Set(
  (
    'abstract case class def final implicit lazy object override package private protected ' +
    'sealed trait type val var'
  ).split(' '),
)

/** The doc comments of Scala 2 code, each by the offset of the name that it describes. */
export function docCommentsIn(code: string): Map<number, string> {
  const comments = new Map<number, string>()
  let comment: string | undefined
  let previous = ''
  let depth = 0
  for (const token of wholeTokens(code)) {
    const { kind, text, from } = token
    if (kind === 'comment' && /^\/\*\*[^/]/.test(text)) [comment, previous, depth] = [text, '', 0]
    if (comment === undefined || kind === 'comment' || kind === 'space') continue
    // Brackets belong to an annotation, or to a modifier such as `private[shop]`.
    const bracket = bracketOf(token)
    const isInAnnotation = [text, previous].some((each) => each === '@' || each === '.')
    if (bracket && (depth > 0 || (previous !== '' && '(['.includes(bracket))))
      depth += '([{'.includes(bracket) ? 1 : -1
    else if (depth === 0 && !isInAnnotation && !beforeName.has(text)) {
      comments.set(from, comment)
      comment = undefined
    }
    previous = text
  }
  return comments
}

/** As `tokenize`, but a block comment is one token. */
function wholeTokens(code: string): Token[] {
  const tokens: Token[] = []
  let open = 0
  for (const token of tokenize(code)) {
    const last = tokens.at(-1)
    if (open > 0 && last) last.text += token.text
    else tokens.push(token)
    if (token.kind === 'comment') open += Number(token.text === '/*') - Number(token.text === '*/')
  }
  return tokens
}

/** A comment's words, without its stars and without the tags that only Scaladoc reads. */
export function docText(comment: string): string | undefined {
  const lines = comment
    .replace(/^\/\*\*|\*\/$/g, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*\*+ {0,2}/, '').trimEnd())
  const text = joinedLines(lines)
    .split(/^(?=@\w)/m)
    .filter((section) => !/^@(?:define|usecase|group\w*|inheritdoc)\b/.test(section))
    .join('')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
  const characters = [...text]
  if (characters.length > longestDoc) return `${characters.slice(0, longestDoc).join('')}…`
  return text || undefined
}

/** A paragraph becomes one line, which the view wraps. Code, lists and tags keep their lines. */
function joinedLines(lines: string[]): string {
  let text = ''
  let isCode = false
  for (const line of lines) {
    const words = line.trim()
    if (/^(?:\{\{\{|\}\}\}|```.*)$/.test(words)) {
      isCode = words === '{{{' || (words !== '}}}' && !isCode)
      if (!isCode) text += '\n'
    } else if (isCode) text += `\n${line}`
    else if (words === '') text += '\n\n'
    else if (text.endsWith('\n') || /^[.,;:](?: |$)/.test(words)) text += words
    else text += (/^(?:@\w|[-*|] |\d+\. )/.test(words) ? '\n' : ' ') + words
  }
  return text.trimStart()
}
