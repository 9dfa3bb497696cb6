// Hides comments and literals, so that their brackets and commas do not count as code.

const opening = /\/\/.*|\/\*|"|`[^`\n]*`|'(?:\\u[\da-fA-F]{4}|\\.|[^\\\n])'/g

/** Keeps the length. A comment becomes spaces, a literal quotes, and a name in backticks letters. */
export function mask(code: string): string {
  const starts = new RegExp(opening)
  let masked = ''
  for (let match = starts.exec(code); match; match = starts.exec(code)) {
    const { 0: start, index } = match
    if (start === '/*') starts.lastIndex = commentEnd(code, index)
    if (start === '"') starts.lastIndex = stringEnd(code, index)
    const filler = start.startsWith('/') ? ' ' : start.startsWith('`') ? 'x' : '"'
    masked += code.slice(masked.length, index) + filler.repeat(starts.lastIndex - index)
  }
  return masked + code.slice(masked.length)
}

function commentEnd(code: string, start: number): number {
  const marks = /\/\*|\*\//g
  marks.lastIndex = start
  let depth = 0
  for (let match = marks.exec(code); match; match = marks.exec(code)) {
    depth += match[0] === '/*' ? 1 : -1
    if (depth === 0) return marks.lastIndex
  }
  return code.length
}

function stringEnd(code: string, start: number): number {
  const interpolates = /\w/.test(code[start - 1] ?? '')
  const quotes = code.startsWith('"""', start) ? '"""' : '"'
  let at = start + quotes.length
  while (at < code.length && !code.startsWith(quotes, at)) {
    if (quotes === '"' && code[at] === '\n') return at
    if (interpolates && code.startsWith('${', at)) at = spliceEnd(code, at + 2)
    else if (interpolates && code[at] === '$') at += 2
    else at += quotes === '"' && code[at] === '\\' ? 2 : 1
  }
  at += quotes.length
  while (quotes !== '"' && code[at] === '"') at++
  return Math.min(at, code.length)
}

function spliceEnd(code: string, at: number): number {
  for (let depth = 1; depth > 0 && at < code.length;) {
    if (code[at] === '{') depth++
    if (code[at] === '}') depth--
    at = code[at] === '"' ? stringEnd(code, at) : at + 1
  }
  return at
}

/** From the offset of each bracket to that of its partner. */
export function bracketPairs(masked: string): Map<number, number> {
  const pairs = new Map<number, number>()
  const open: number[] = []
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    if ('([{'.includes(bracket)) {
      open.push(index)
      continue
    }
    const start = open.pop()
    if (start !== undefined) pairs.set(start, index).set(index, start)
  }
  return pairs
}
