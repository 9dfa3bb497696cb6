// Splits lessons and queries into words and operators.

export interface Token {
  /** The form that is indexed, so that `Patterns` meets `pattern`, and `+T` meets `+A`. */
  term: string
  from: number
  to: number
}

const token =
  /(?<![\p{L}\p{N}_)\]])[+-]\p{Lu}[\p{L}\p{N}]*|_\*|\[_\]|[\p{L}\p{N}]+|_|[!#%&*+\-/:<=>?@\\^|~]+/gu

/** The cost of fuzzy matching grows with the square of a word's length. */
const longestTerm = 40

const commonWords = new Set(
  (
    'a about an and are as at be between but by can cannot could did do does from has have how i ' +
    'in into is it its me mean means my of on or scala should so t s than that the their then ' +
    'there this to vs was what when where which why will with won would you your'
  ).split(' '),
)

/** Words that make a question of a subject. Lessons and messages keep them, and queries do not. */
const askingTerms = new Set(
  termsIn(
    'create difference example explain help like make need please understand use want way write',
  ),
)

/** The typeset symbols that web pages and slides put in place of operators. */
const lookalikes: Record<string, string> = { '⇒': '=>', '←': '<-', '→': '->', '−': '-' }

export function withPlainOperators(query: string): string {
  return query.replace(/[⇒←→−]/g, (sign) => lookalikes[sign] ?? sign)
}

export function tokensIn(text: string): Token[] {
  return [...text.matchAll(token)].flatMap(({ 0: written, index: from }) => {
    const to = from + written.length
    const term = termOf(written.slice(0, longestTerm), text.charAt(from - 1), text.charAt(to))
    return term ? [{ term, from, to }] : []
  })
}

export function termsIn(text: string): string[] {
  return tokensIn(text).map(({ term }) => term)
}

/** The terms that say what a query is about, each once. */
export function subjectOf(query: string): string[] {
  const terms = [...new Set(termsIn(query))]
  const subject = terms.filter((term) => !askingTerms.has(term))
  return subject.length > 0 ? subject : terms
}

export function isWord(term: string): boolean {
  return /^[\p{L}\p{N}]/u.test(term)
}

function termOf(written: string, before: string, after: string): string | undefined {
  if (/^[+-]\p{Lu}/u.test(written)) return `${written.charAt(0)}A`
  if (isWord(written)) {
    const word = written.toLowerCase()
    return commonWords.has(word) || /^\p{L}$/u.test(word) ? undefined : stem(word)
  }
  const isPunctuation = /^[-?:!/]$/.test(written) && /[\p{L}\p{N})\]"'`]/u.test(before)
  const startsAnnotation = written === '@' && isWord(after)
  return isPunctuation || startsAnnotation ? undefined : written
}

/** Removes only endings that never distinguish two of the course's terms. */
function stem(word: string): string {
  if (word.length < 4) return word
  return word
    .replace(/(?<=...)ies$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=....)(?:ing|ed|ness)$/, '')
    .replace(/(?<=...[ae]n)(?:ce|t)$/, '')
    .replace(/(?<=....)e$/, '')
}
