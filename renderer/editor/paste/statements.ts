import { createLineLexer, masked, maskOf } from './lexing'

const modifiers = String.raw`(?:(?:@[\w.]+(?:\([^)]*\))?|abstract|final|sealed|implicit|lazy|private|protected|override|inline|infix|opaque|open|transparent)\s+)*`
const definition = new RegExp(
  String.raw`^${modifiers}(case\s+class|case\s+object|class|trait|object|enum|type|def|val|var|given)\s+(.*)`,
  's',
)
const name =
  /^(?:`[^`]+`|[\p{L}\p{N}_$]+(?:(?<=_)[!#%&*+\-/<=>?@\\^|~]+)?|[!#%&*+\-/:<=>?@\\^|~]+)/u
const wantsMore = /(?:[=,.+\-/|&:]|=>|<-|\b(?:else|then|do|yield|match|with|extends|try))\s*$/
/** After a closing brace, `while` ends a `do` loop. */
const head = /\b(?:if|for|(?<!\}\s*)while)$/
const goesOn =
  /^(?:[\s.{)\]}]|(?:else|then|do|yield|catch|finally|case(?! class| object)|match|with|extends|end)\b)/

/** `quoted`: in a string or a comment. `unfinished`: a REPL would wait for another line. */
export type InputState = 'quoted' | 'unfinished' | 'finished'

/** Takes an input line by line, and says where it stands after each. */
export function createInputReader(): (line: string) => InputState {
  const lexLine = createLineLexer()
  let opened = 0
  let ending = ''
  return (line) => {
    const lexemes = lexLine(line)
    const mask = lexemes.map(maskOf).join('')
    opened += mask.replace(/[^([{]/g, '').length - mask.replace(/[^)\]}]/g, '').length
    ending = mask.trimEnd().slice(-12) || ending
    if (lexemes.at(-1)?.kind !== 'code') return 'quoted'
    return opened > 0 || wantsMore.test(ending) ? 'unfinished' : 'finished'
  }
}

/** Where each outermost statement starts, as far as brackets and layout show it. */
export function statementStarts(code: string): number[] {
  const mask = masked(code)
  const starts: number[] = []
  let depth = 0
  let last = 0
  let due = true
  let inHead = false
  let wantsBody = false
  for (const { 0: piece, index } of mask.matchAll(/[()[\]{};]|[^\s()[\]{};]+/g)) {
    const startsLine = mask[index - 1] === '\n'
    const isNew =
      startsLine &&
      !wantsBody &&
      !goesOn.test(mask.slice(index, index + 16)) &&
      !wantsMore.test(mask.slice(Math.max(0, last - 12), last))
    if (depth === 0 && piece !== ';' && (due || isNew)) starts.push(index)
    if (depth === 0 && piece === '(') inHead = head.test(mask.slice(Math.max(0, last - 12), last))
    if ('([{'.includes(piece)) depth++
    if (')]}'.includes(piece)) depth = Math.max(0, depth - 1)
    wantsBody = inHead && depth === 0 && piece === ')'
    due = piece === ';' && depth === 0
    last = index + piece.length
  }
  return starts
}

export function isDefinition(statement: string): boolean {
  return definition.test(statement) || /^(?:import|export|extension|package)\b/.test(statement)
}

/** What its outermost statements define, as `term x` or `type X`, since the two may share a name. */
export function definedIn(code: string): string[] {
  return statementStarts(code).flatMap((start, index, starts) => {
    const [, keyword = '', rest = ''] = definition.exec(code.slice(start, starts[index + 1])) ?? []
    if (/^va[lr]$/.test(keyword)) return boundBy(rest).map((each) => `term ${each}`)
    // A given without a name gets one from its type.
    const [defined] =
      (keyword === 'given' ? /^[^\n:=]*?[^\s:=](?=\s*(?:[:=]|\swith\b))/ : name).exec(rest) ?? []
    if (defined === undefined) return []
    if (/^(?:case\s+class|enum)$/.test(keyword)) return [`term ${defined}`, `type ${defined}`]
    return [`${/^(?:class|trait|type)$/.test(keyword) ? 'type' : 'term'} ${defined}`]
  })
}

function boundBy(afterVal: string): string[] {
  const [first = ''] = name.exec(afterVal) ?? []
  if (first && /^\s*(?:=|:(?!:))/.test(afterVal.slice(first.length)))
    return first === '_' ? [] : [first]
  const [pattern = ''] = afterVal.split('=')
  return masked(pattern).match(/(?<![\p{L}\p{N}_.])\p{Ll}[\p{L}\p{N}_]*/gu) ?? []
}
