import { isNode, LineCounter, parseDocument } from 'yaml'
import type { z } from 'zod'
import type { Findings, Where } from '../problems'
import { yamlExcess } from './yaml-limits'

export interface Parsed<T> {
  data: T
  /** Where a key or item stands, or else the nearest thing around it. */
  placeOf: (...keys: PropertyKey[]) => Where
}

/** Every scalar is read as a string, so that `2.13` and `3` need no quotes. */
export function parseYaml<T>(
  text: string,
  start: Where,
  schema: z.ZodType<T>,
  findings: Findings,
): Parsed<T> | undefined {
  const excess = yamlExcess(text)
  if (excess) {
    const line = start.line + text.slice(0, excess.offset).split('\n').length - 1
    findings.report({ file: start.file, line }, excess.message)
    return undefined
  }
  const lineCounter = new LineCounter()
  const document = parseDocument(text, {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  })
  const placeAt = (offset: number): Where => ({
    file: start.file,
    line: start.line + Math.max(lineCounter.linePos(offset).line, 1) - 1,
  })
  const placeOf = (...keys: PropertyKey[]): Where => {
    if (keys.length === 0) return start
    const node = document.getIn(keys, true)
    return isNode(node) && node.range ? placeAt(node.range[0]) : placeOf(...keys.slice(0, -1))
  }

  const [error] = document.errors
  if (error) {
    const advice = 'Quote a value that starts with a backtick or holds ": ".'
    findings.report(placeAt(error.pos[0]), `This is not valid YAML: ${error.message}. ${advice}`)
    return undefined
  }
  let value: unknown
  try {
    value = document.toJS()
  } catch (cause) {
    findings.report(start, `This is not valid YAML: ${String(cause)}.`)
    return undefined
  }
  if (value && (typeof value !== 'object' || Array.isArray(value))) {
    findings.report(start, 'Write lines of `key: value` here, with a plain space after each colon.')
    return undefined
  }
  const result = schema.safeParse(value || {}, {
    error: ({ input }) => (input === undefined ? 'this is missing' : undefined),
  })
  if (result.success) return { data: result.data, placeOf }
  for (const issue of result.error.issues) {
    const keys = issue.code === 'unrecognized_keys' ? [...issue.path, ...issue.keys] : issue.path
    const subject = issue.path.length > 0 ? `\`${String(issue.path[0])}\`: ` : ''
    findings.report(placeOf(...keys), `${subject}${issue.message}.`)
  }
  return undefined
}

export interface Document {
  /** Starts on line 2. Absent if the file does not open with `---`. */
  frontMatter?: string
  body: string
  bodyLine: number
}

export function splitFrontMatter(text: string): Document {
  const [whole, frontMatter] = /^---[ \t]*\n((?:[^\n]*\n)*?)---[ \t]*(?:\n|$)/.exec(text) ?? ['']
  return { frontMatter, body: text.slice(whole.length), bodyLine: whole.split('\n').length }
}
