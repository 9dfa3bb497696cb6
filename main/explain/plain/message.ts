import type { CompilerDiagnostic } from '../../typechecker/results'

/** A diagnostic, in the form that patterns are matched against. */
export interface Message {
  id?: string
  severity: CompilerDiagnostic['severity']
  /** The compiler's full version. */
  scala: string
  /** On one line, with single spaces, and without "in the snippet". */
  text: string
  /** The line of code up to the marked place, and from there on. */
  before: string
  after: string
}

export interface Source {
  code: string
  scala: string
}

/** Patterns see no more than this, which bounds their work on a huge message or line. */
const longestText = 1500
const longestCode = 200

export function readMessage(diagnostic: CompilerDiagnostic, source: Source): Message {
  const { id, severity, span } = diagnostic
  const { code, scala } = source
  const message = diagnostic.message.slice(0, longestText)
  const text = message.replace(/\s+/g, ' ').replaceAll(' in the snippet', '').trim()
  const before =
    code
      .slice(Math.max(0, span.from - longestCode), span.from)
      .split('\n')
      .pop() ?? ''
  const [after = ''] = code.slice(span.from, span.from + longestCode).split(/\r?\n/)
  return { id, severity, scala, text, before, after }
}
