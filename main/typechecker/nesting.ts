/** Brackets, and the strings, characters and comments whose brackets do not count. */
const tokens =
  /[()[\]{}]|"""[\s\S]*?(?:"""|$)|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'\\?.'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g

/** The offset of the first bracket that lies more than `most` deep, if there is one. */
export function nestedPast(most: number, code: string): number | undefined {
  let depth = 0
  for (const { 0: token, index } of code.matchAll(tokens)) {
    if (')]}'.includes(token)) depth = Math.max(0, depth - 1)
    else if ('([{'.includes(token) && ++depth > most) return index
  }
  return undefined
}
