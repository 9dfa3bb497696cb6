// Compares the messages and output that a lesson declares with the real ones.
import { diagnose, kindTopics } from '../explain/diagnosis'
import type { Topic } from '../typechecker/facts'
import type { CompilerDiagnostic, Compilation, ProbeResult, Thrown } from '../typechecker/results'

export interface Message {
  message: string
  kind?: string
  cause?: string
}

const kindStatement = /^kind ([a-z]+(?:-[a-z]+)*)$/

/** The facts without which these statements cannot be judged. */
export function topicsFor(statements: string[]): readonly Topic[] | undefined {
  return statements.some((each) => kindStatement.test(each)) ? kindTopics : undefined
}

/**
 * A statement is a part of the message, whatever the case and spacing, with `...` for any text. Or
 * it is `kind` and a kind of diagnostic, which is the same on every compiler.
 */
export function states(statement: string, { message, kind }: Message): boolean {
  const [, stated] = kindStatement.exec(statement) ?? []
  if (stated) return stated === kind || stated === broaderKindOf(kind)
  const squeeze = (text: string): string => text.replace(/\s+/g, '').toLowerCase()
  return fits(`...${squeeze(statement)}...`, squeeze(message))
}

/** The types may show a finer kind than a lesson's author saw, and the lesson is then still right. */
function broaderKindOf(kind = ''): string | undefined {
  if (kind.startsWith('mismatch-')) return 'type-mismatch'
  return kind.startsWith('member-of-') ? 'not-a-member' : undefined
}

/** The whole output, apart from space at the ends of lines, with `...` for any text. */
export function statesOutput(statement: string, output: string): boolean {
  return fits(trimLineEnds(statement), trimLineEnds(output))
}

export function describeThrown({ className, message }: Thrown): string {
  return message ? `${className}: ${message}` : className
}

export function messagesOf(
  compilation: Compilation,
  code: string,
  severity: CompilerDiagnostic['severity'],
): (CompilerDiagnostic & Message)[] {
  return diagnose(compilation, code).filter((one) => one.severity === severity)
}

/** Presents a probe's errors as a compilation of their own, so that they can be diagnosed. */
export function probeAsRejection(answer: Compilation, probe: ProbeResult | undefined): Compilation {
  const { errors: diagnostics = [], facts = {} } = probe ?? {}
  return { ...answer, outcome: 'rejected', diagnostics, facts }
}

function trimLineEnds(text: string): string {
  const lines = text.split('\n').map((line) => line.trimEnd())
  return lines.join('\n').trimEnd()
}

function fits(pattern: string, text: string): boolean {
  const [first = '', ...parts] = pattern.split(/\.{3,}/)
  const last = parts.pop()
  if (last === undefined) return text === first
  let position = text.startsWith(first) ? first.length : Infinity
  for (const part of parts) {
    const found = text.indexOf(part, position)
    position = found < 0 || position === Infinity ? Infinity : found + part.length
  }
  return text.length - last.length >= position && text.endsWith(last)
}
