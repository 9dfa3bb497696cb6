// Asks the compiler what a teacher's code does, and words that as the directives of a lesson.
import { createHash } from 'node:crypto'
import { impliedChoiceId, verdictChoices } from '../../course/choices'
import { messagesOf, probeAsRejection, type Message } from '../../course/statements'
import { kindTopics } from '../../explain/diagnosis'
import { Refusal } from '../../shared/refusal'
import { hasVerdict, type Compilation } from '../../typechecker/results'
import type { ScalaVersion } from '../../typechecker/snippet'
import type { Typechecker } from '../../typechecker/typechecker'
import type { WrittenPrediction } from './types'

export interface CompilerContext {
  typechecker: Typechecker
  scala: ScalaVersion
  signal?: AbortSignal
}

/** Prefers the kind, because other code with the same mistake may get a different message. */
function statementOf({ kind, message }: Message): string {
  return kind ? `kind ${kind}` : message.trim().replace(/\n.*/s, '').slice(0, 100)
}

function requireVerdict(compilation: Compilation): void {
  if (!hasVerdict(compilation))
    throw new Refusal('no-verdict', compilation.reason ?? 'The compiler gave no verdict.')
}

/** Returns the code's `fails` directives, or else its `warns` directives, or else `compiles`. */
export async function verdictOf(
  code: string,
  { typechecker, scala, signal }: CompilerContext,
): Promise<string[]> {
  const compilation = await typechecker.check({ code, scala }, { topics: kindTopics, signal })
  requireVerdict(compilation)
  const [key, severity] =
    compilation.outcome === 'rejected'
      ? (['fails', 'error'] as const)
      : (['warns', 'warning'] as const)
  const lines = messagesOf(compilation, code, severity).map((one) => `${key}: ${statementOf(one)}`)
  return lines.length > 0 ? [...new Set(lines)] : ['compiles']
}

export const isRejection = (directives: string[]): boolean =>
  directives.some((one) => one.startsWith('fails'))

export async function predicted(
  { code, asks, wrongChoices }: WrittenPrediction,
  compiler: CompilerContext,
): Promise<{ directives: string[]; answer: string }> {
  const verdict = await verdictOf(code, compiler)
  if (asks === 'compiles')
    return {
      directives: verdict,
      answer: verdictChoices[isRejection(verdict) ? 'fails' : 'compiles'],
    }
  const ran = isRejection(verdict)
    ? { directives: [], answer: verdictChoices.fails }
    : await runOf(code, compiler)
  const wrong = wrongChoices.split('\n').map((line) => line.trim())
  const choices = new Set([ran.answer.replaceAll('\n', '\\n'), ...wrong.filter(Boolean)])
  if (choices.size < 2)
    throw new Refusal(
      'bad-input',
      'That choice is the right one. Write at least one that is wrong.',
    )
  // Sorting by id keeps the right choice from always coming first.
  const lines = [...choices].map((choice) => `choice ${choiceId(choice)}: ${choice}`).sort()
  const kept = verdict.filter((one) => one !== 'compiles')
  return { directives: [...kept, ...ran.directives, ...lines], answer: ran.answer }
}

async function runOf(
  code: string,
  { typechecker, scala, signal }: CompilerContext,
): Promise<{ directives: string[]; answer: string }> {
  const { outcome, output, thrown, reason } = await typechecker.run({ code, scala }, { signal })
  if (thrown) return { directives: [`throws: ${thrown.className}`], answer: verdictChoices.throws }
  if (outcome !== 'finished')
    throw new Refusal('no-verdict', reason ?? 'The code did not run to its end.')
  if (!output.trim()) throw new Refusal('bad-input', 'The code prints nothing. Add a `println`.')
  const lines = output.trimEnd().split(/\r?\n/)
  return { directives: lines.map((line) => `prints: ${line}`), answer: lines.join('\n').trim() }
}

function choiceId(choice: string): string {
  const implied = impliedChoiceId(choice)
  return implied === choice
    ? createHash('sha256').update(choice).digest('hex').slice(0, 8)
    : implied
}

/** How the check's code is rejected beside the solution. Undefined if it is not. */
export async function rejectionOf(
  check: string,
  solution: string,
  compiler: CompilerContext,
): Promise<string | undefined> {
  const { typechecker, scala, signal } = compiler
  const probe = { code: check, run: false, topics: kindTopics }
  const { compilation, probes } = await typechecker.probe({ code: solution, scala }, [probe], {
    signal,
  })
  requireVerdict(compilation)
  const [error] = messagesOf(probeAsRejection(compilation, probes[0]), check, 'error')
  return error && `fails: ${statementOf(error)}`
}
