import type { CompilerDiagnostic } from '../../typechecker/results'
import type { Declarations } from './declarations'
import { readMismatch } from './mismatch'

/** A diagnostic, in the form that patterns are matched against. */
export interface Message {
  id?: string
  severity: CompilerDiagnostic['severity']
  /** The compiler's full version. */
  scala: string
  /** On one line, with single spaces, and without "in the snippet". */
  text: string
  /** Set for a type mismatch. */
  found?: string
  required?: string
  /** The line of code up to the marked place, and from there on. */
  before: string
  after: string
  declared: () => Declarations
}

export interface Source {
  code: string
  scala: string
  declared: () => Declarations
}

/** Patterns see no more than this, which bounds their work on a huge message or line. */
const longestText = 1500
const longestCode = 200

export function readMessage(diagnostic: CompilerDiagnostic, source: Source): Message {
  const { id, severity, span } = diagnostic
  const { code, scala, declared } = source
  const message = diagnostic.message.slice(0, longestText)
  const text = message.replace(/\s+/g, ' ').replaceAll(' in the snippet', '').trim()
  const before =
    code
      .slice(Math.max(0, span.from - longestCode), span.from)
      .split('\n')
      .pop() ?? ''
  const [after = ''] = code.slice(span.from, span.from + longestCode).split(/\r?\n/)
  const mismatch = readMismatch(message)
  const expanded = (type: string): string => declared().functionAliases.get(type) ?? type
  const types = mismatch && {
    found: expanded(mismatch.found),
    required: expanded(mismatch.required),
  }
  return { id, severity, scala, text, ...types, before, after, declared }
}
