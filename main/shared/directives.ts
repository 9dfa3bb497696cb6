// The head of a script: its `#!` line, and the `//> using` lines of Scala CLI.
import { tokenize } from './lexer'
import { locator } from './lines'
import type { ScalaVersion } from './snippet'

export interface Directive {
  /** Such as `dep` or `test.options`. */
  key: string
  values: string[]
  /** From 1. */
  line: number
  /** It stands below the first line of code, where it has no effect. */
  isLate: boolean
}

export function directivesIn(code: string): Directive[] {
  if (!code.includes('//>')) return []
  const text = withoutShebang(code)
  const locate = locator(text)
  const directives: Directive[] = []
  let isLate = false
  for (const token of tokenize(text)) {
    if (token.kind !== 'comment' && token.kind !== 'space') isLate = true
    const [, key, rest = ''] = /^\/\/>\s*using\s+(\S+)(.*)/.exec(token.text) ?? []
    if (key && token.kind === 'comment')
      directives.push({ key, values: valuesIn(rest), line: locate(token.from).line, isLate })
  }
  return directives
}

/** Values are separated by spaces. A comma separates too, unless it is inside a value. */
function valuesIn(text: string): string[] {
  const values: string[] = []
  for (const [word, quoted] of text.matchAll(/"((?:\\.|[^"\\])*)"|[^\s,]\S*/g)) {
    if (word.startsWith('//')) break
    values.push(quoted?.replace(/\\(["\\])/g, '$1') ?? word.replace(/,$/, ''))
  }
  return values
}

/** Blanks the `#!` line, or all lines up to one with `!#`. Positions stay as they are. */
export function withoutShebang(code: string): string {
  if (!code.startsWith('#!')) return code
  return code.replace(/^#![^]*?^!#.*|^#!.*/m, (header) => header.replace(/[^\r\n]/g, ' '))
}

/** A script may start with `#!`, and has `args`. A `.scala` file stays what scalac takes it for. */
export function isScript(name: string, code: string): boolean {
  return /\.sc( \(\d+\))?$/i.test(name) || (code.startsWith('#!') && !/\.scala$/i.test(name))
}

/** The bundled compiler that is nearest to a version, such as `2.11.12` or `3.lts`. */
export function nearestScala(version: string): ScalaVersion | undefined {
  if (/^(lts|nightly|rc)$/.test(version)) return '3'
  const [, major, minor = '13'] = /^([2-9])(?:\.(\d+))?(?:[.-][\w.-]+)?$/.exec(version) ?? []
  if (!major) return undefined
  if (major !== '2') return '3'
  // `2.1` is a version that is still being typed.
  if (Number(minor) < 7) return undefined
  return Number(minor) <= 12 ? '2.12' : '2.13'
}

/** The compiler that the code's `//> using scala` line asks for. */
export function versionAskedBy(code: string): ScalaVersion | undefined {
  const asking = directivesIn(code).find(({ key, isLate }) => key === 'scala' && !isLate)
  return nearestScala(asking?.values[0] ?? '')
}
