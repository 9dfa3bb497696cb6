import type { Execution, ProbeReport, ProbeResult, Thrown } from '../../typechecker/results'
import type { Check, ExerciseSpec, Trial } from '../lesson'
import {
  describeThrown,
  messagesOf,
  probeAsRejection,
  states,
  statesOutput,
  type Message,
} from '../statements'
import type { AnswerCode } from './answer-code'
import { keptFault } from './kept'
import type { ExerciseNames } from './names'
import { usageFault } from './usage'

/** What is known of an answer that compiled. */
export interface Evidence {
  report: ProbeReport
  results: Map<Trial, ProbeResult | undefined>
  answer: AnswerCode
  names: ExerciseNames
  warnings: (Message & { line: number })[]
}

/** An answer, and what is known of it and of its exercise. */
export interface TriedAnswer {
  exercise: ExerciseSpec
  names: ExerciseNames
  code: string
  evidence: Evidence
}

const maxQuoted = 400

/** Why the answer fails the check, or nothing if it passes. */
export function faultIn(check: Check, evidence: Evidence): string | undefined {
  const faults = [
    ...check.trials.map((trial) => trialFault(trial, evidence)),
    ...check.usage.map((rule) => usageFault(rule, evidence.answer, evidence.names)),
    ...check.kept.map((part) => keptFault(part, evidence.answer, evidence.names)),
    warningFault(check, evidence.warnings),
    outputFault(check, evidence.report.execution),
  ]
  return faults.find((fault) => fault !== undefined)
}

/** Whether code of the check was to run, and does not compile with the answer. */
export function failsBeforeRunning({ trials }: Check, { results }: Evidence): boolean {
  return trials.some((trial) => trial.run && Boolean(results.get(trial)?.errors.length))
}

/** Why the answer fails one piece of a check's code, or nothing if it passes. */
export function trialFault(trial: Trial, { report, results }: Evidence): string | undefined {
  const result = results.get(trial)
  if (!result) return 'This check gave no result.'
  const [error] = result.errors
  if (trial.fails.length > 0) {
    if (!error) return "The compiler accepts this check's code, and it should reject it."
    const errors = messagesOf(probeAsRejection(report.compilation, result), trial.code, 'error')
    if (errors.some((one) => trial.fails.some((reason) => states(reason, one)))) return undefined
    return `The compiler rejects this check's code, but for another reason: ${clip(error.message)}`
  }
  if (error) return `This check does not compile with your code: ${clip(error.message)}`
  return trial.run ? runFault(trial, result, report.execution) : undefined
}

function runFault(trial: Trial, result: ProbeResult, execution?: Execution): string | undefined {
  if (result.ran !== 'held' && result.ran !== 'threw')
    return `This check did not finish. ${whyEnded(execution)}`.trim()
  if (trial.throws !== undefined) {
    if (!result.thrown) return 'It should throw an exception, and does not.'
    const message = describeThrown(result.thrown)
    return states(trial.throws, { message }) ? undefined : `It threw ${clip(message)}`
  }
  if (result.ran === 'threw')
    return result.thrown ? describeFailure(result.thrown) : 'It threw an exception.'
  return printFault(trial.prints, result.output ?? '')
}

function describeFailure(thrown: Thrown): string {
  if (thrown.className !== 'java.lang.AssertionError')
    return `It threw ${clip(describeThrown(thrown))}`
  const message = thrown.message?.replace(/^assertion failed:?\s*/, '')
  return message ? clip(message) : 'The result is not the one expected.'
}

function warningFault({ warns, noWarnings }: Check, warnings: Message[]): string | undefined {
  if (noWarnings && warnings[0]) return `The compiler warns: ${clip(warnings[0].message)}`
  const absent = warns.find((statement) => !warnings.some((one) => states(statement, one)))
  return absent && 'The compiler no longer gives this warning.'
}

function outputFault({ prints }: Check, execution?: Execution): string | undefined {
  if (prints === undefined) return undefined
  if (execution?.outcome === 'finished') return printFault(prints, execution.output)
  return `Your code did not run to its end. ${whyEnded(execution)}`.trim()
}

function printFault(wanted: string | undefined, output: string): string | undefined {
  if (wanted === undefined || statesOutput(wanted, output)) return undefined
  return output.trim() ? `It printed: ${clip(output)}` : 'It printed nothing.'
}

function whyEnded(execution?: Execution): string {
  if (execution?.thrown) return `Your code threw ${clip(describeThrown(execution.thrown))}`
  return execution?.reason ?? ''
}

export function clip(text: string): string {
  const trimmed = text.trim()
  return trimmed.length > maxQuoted ? `${trimmed.slice(0, maxQuoted)}…` : trimmed
}
