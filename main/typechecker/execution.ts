import type { Launch } from '../shared/launch'
import { limits } from './limits'
import type { Compilation, CompilerDiagnostic, Execution, Thrown } from './results'
import type { RawThrown, RunResult } from './runner'
import { snippetFileName } from './stages'
import { withoutWrapperNames } from './wrapper-names'

const mostFrames = 12

export function notRun({
  outcome,
  reason,
  refusal = 'no-verdict',
  diagnostics,
}: Compilation): Execution {
  if (outcome === 'rejected')
    return { outcome, output: '', reason: 'The code does not compile.', diagnostics }
  if (outcome === 'cancelled')
    return { outcome: 'stopped', output: '', reason: 'Stopped.', diagnostics }
  return { outcome: 'refused', output: '', reason, refusal, diagnostics }
}

export function withoutEntryPoint(
  { main }: Launch,
  { entryPoints = [] }: RunResult,
  diagnostics: CompilerDiagnostic[],
): Execution {
  const choice =
    entryPoints.length > 0
      ? `Choose from: ${entryPoints.join(', ')}.`
      : 'The code has no main method.'
  const reason = `"${main}" names no single entry point. ${choice}`
  const refusal = 'unknown-entry-point'
  return { outcome: 'refused', output: '', refusal, reason, entryPoints, diagnostics }
}

/** Describes the first `ownSteps` steps, which are the snippet's. `whole` says that no step follows. */
export function toExecution(
  result: RunResult,
  ownSteps: number,
  whole: boolean,
  diagnostics: CompilerDiagnostic[],
): Execution {
  const steps = result.steps.slice(0, ownSteps)
  const { entryPoints } = result
  const output = steps.map((step) => step.output).join('')
  const base = { output, diagnostics, ...(entryPoints && { entryPoints }) }
  const allDone = steps.filter((step) => step.end === 'done').length === ownSteps
  const failure = steps.map((step) => step.end).find((end) => typeof end === 'object')
  if (failure) {
    const thrown = toThrown(failure)
    return { ...base, outcome: 'threw', thrown, reason: describeThrown(thrown) }
  }
  if (allDone && (!whole || (result.ended && !result.stoppedBy)))
    return { ...base, outcome: 'finished' }
  if (result.stoppedBy)
    return { ...base, outcome: 'stopped', reason: describeStop(result.stoppedBy, allDone) }
  if (steps.length === 0)
    return {
      ...base,
      outcome: 'refused',
      refusal: 'not-started',
      reason: `The program could not be started. ${result.complaints}`.trim(),
    }
  const { exitCode } = result
  const reason =
    exitCode === undefined
      ? 'The program was ended from outside.'
      : `The program exited with status ${exitCode}.`
  return { ...base, outcome: 'exited', exitCode, reason }
}

export function toThrown({ className, message, frames }: RawThrown): Thrown {
  const own = frames
    .filter(({ source, line }) => source === snippetFileName && line > 0)
    .map(({ method, line }) => ({ method: methodName(method), line }))
    // Recursion and bridge methods repeat a frame.
    .filter(
      (frame, index, all) =>
        frame.line !== all[index - 1]?.line || frame.method !== all[index - 1]?.method,
    )
    .slice(0, mostFrames)
  // The JVM adds the names of class loaders, which mean nothing to the learner.
  const plain = withoutWrapperNames(message).replace(
    / \([^()]* (?:is|are) in (?:unnamed )?module .*\)$/,
    '',
  )
  return {
    className: withoutWrapperNames(className),
    message: plain || undefined,
    line: own[0]?.line,
    frames: own,
  }
}

function methodName(compiled: string): string {
  if (compiled.includes('$anonfun')) return 'a function literal'
  if (['sheet$body', '<init>', '<clinit>'].includes(compiled) || compiled.startsWith('delayed'))
    return 'initialisation'
  return compiled.replace(/(?<=.)\$(\d+|lz\w+|extension|mc\w+\$sp)$/, '')
}

function describeThrown({ className, message, line }: Thrown): string {
  const where = line === undefined ? 'The program' : `Line ${line}`
  return `${where} threw ${className}${message ? `: ${message}` : ''}`
}

function describeStop(by: NonNullable<RunResult['stoppedBy']>, mainThreadDone: boolean): string {
  if (by === 'user') return 'Stopped.'
  if (by === 'output')
    return `Stopped after printing ${limits.outputLength.toLocaleString('en')} characters.`
  const cause = mainThreadDone
    ? 'A thread that it started was still running.'
    : 'It may loop or wait without end.'
  return `Stopped after ${limits.runMs / 1000} seconds. ${cause}`
}
