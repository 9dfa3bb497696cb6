// Just enough reading of a printed type to tell its outer shape.

const opening = '([{'
const closing = ')]}'

/** Splits at each `separator` that stands outside all brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = []
  let depth = 0
  let start = 0
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)
    if (opening.includes(character)) depth++
    else if (closing.includes(character)) depth--
    else if (depth === 0 && index >= start && text.startsWith(separator, index)) {
      parts.push(text.slice(start, index).trim())
      start = index + separator.length
    }
  }
  return [...parts, text.slice(start).trim()]
}

/** What stands between the bracket at `from` and its partner. */
export function bracketed(text: string, from = 0): string | undefined {
  if (from >= text.length || !opening.includes(text.charAt(from))) return undefined
  let depth = 0
  for (let index = from; index < text.length; index++) {
    if (opening.includes(text.charAt(index))) depth++
    else if (closing.includes(text.charAt(index)) && --depth === 0)
      return text.slice(from + 1, index)
  }
  return undefined
}

/** The inside of text that is wholly in one pair of parentheses. */
export function parenthesised(text: string): string | undefined {
  const inside = text.startsWith('(') ? bracketed(text) : undefined
  return inside?.length === text.length - 2 ? inside : undefined
}

export interface FunctionType {
  parameters: string[]
  result: string
}

export function asFunction(type = ''): FunctionType | undefined {
  const [left, ...rest] = splitOutside(type, ' => ')
  if (!left || rest.length === 0 || left.startsWith('[')) return undefined
  const inside = parenthesised(left) ?? left
  return { parameters: inside ? splitOutside(inside, ',') : [], result: rest.join(' => ') }
}

export interface AppliedType {
  head: string
  args: string[]
}

export function asApplied(type = ''): AppliedType | undefined {
  const head = /^[\p{L}\p{N}_$.]+(?=\[)/u.exec(type)?.[0]
  const inside = head && bracketed(type, head.length)
  if (!head || inside?.length !== type.length - head.length - 2) return undefined
  return { head, args: splitOutside(inside, ',') }
}

/** Without any package or path, and without space: for comparing how two types read. */
export function bare(type = ''): string {
  return type.replace(/(?<![\w$])[\w$]+\.(?!type\b)|\s/g, '')
}

export function isTuple(type: string): boolean {
  return splitOutside(parenthesised(type) ?? '', ',').length > 1
}
