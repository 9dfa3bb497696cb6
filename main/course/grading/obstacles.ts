// What can keep the checks from being tried on an answer. Their failure then says nothing about it.
import { limits } from '../../typechecker/limits'
import type { ProbeResult, Thrown } from '../../typechecker/results'
import type { Check } from '../lesson'
import type { ObstacleKind } from '../page'
import { describeThrown } from '../statements'
import { enclosingObject, uncalledEntryPoint } from './entry-points'
import { clip, faultIn, trialFault, type Evidence, type TriedAnswer } from './judge'
import { describeMissing, missingNames, saysNotFound } from './missing-names'
import { mentions, topLevel } from './names'

export interface Obstacle {
  kind: ObstacleKind
  /** For the learner. Plain text, with code in backticks. */
  message: string
  untried: Check[]
  /** Equal for two answers that meet the same obstacle. */
  identity: string
  /** False where that code need not be compiled to see that it does not meet this obstacle. */
  mayAlsoBeIn(code: string): boolean
}

/** What a loop or a recursion without end throws. */
const exhaustion = ['java.lang.StackOverflowError', 'java.lang.OutOfMemoryError']

export function obstacleIn(answer: TriedAnswer): Obstacle | undefined {
  const { exercise, evidence } = answer
  const failed = exercise.checks.filter((check) => faultIn(check, evidence) !== undefined)
  if (failed.length === 0) return undefined
  if (evidence.report.compilation.outcome !== 'accepted') return missingName(answer, failed)
  return (
    redefinedName(answer, failed) ??
    missingName(answer, failed) ??
    unusedObject(answer, failed) ??
    runCutShort(answer, failed) ??
    exception(answer, failed) ??
    entryPointNotRun(answer, failed)
  )
}

/** Hiding a name does no harm unless a check that failed mentions it. */
function redefinedName({ names, evidence }: TriedAnswer, failed: Check[]): Obstacle | undefined {
  const using = (name: string): Check[] =>
    failed.filter(({ trials }) => trials.some(({ code }) => mentions(code, name)))
  const hidden = topLevel(evidence.report.compilation).find(
    ({ name, shadows }) => shadows && !names.mayShadow.includes(name) && using(name).length > 0,
  )
  if (!hidden) return undefined
  return {
    kind: 'redefined-name',
    message:
      `Your \`${hidden.name}\` hides the one from the given code or the standard library, and ` +
      'the checks use the original. Remove yours, or give it another name.',
    untried: failed,
    identity: `redefined ${hidden.name}`,
    mayAlsoBeIn: () => false,
  }
}

function missingName(answer: TriedAnswer, failed: Check[]): Obstacle | undefined {
  const { exercise, evidence } = answer
  const missing = missingNames(answer)
  if (missing.length === 0) return undefined
  const errorsOf = ({ trials }: Check): string[] =>
    trials.flatMap((trial) => evidence.results.get(trial)?.errors ?? []).map((one) => one.message)
  // A name that is only not written yet does not touch code that compiles without it.
  const wasTried = (check: Check): boolean =>
    missing.every(({ cause }) => cause === 'absent') &&
    errorsOf(check).length === 0 &&
    check.trials.some((trial) => trialFault(trial, evidence)) &&
    !runCutShort(answer, failed) &&
    !exception(answer, failed)
  // Code that must be refused may have been refused just for the name.
  const stumbled = (check: Check): boolean =>
    errorsOf(check).some((error) => missing.some(({ name }) => saysNotFound(error, name)))
  const culprits = missing.flatMap(({ culprit }) => culprit?.name ?? [])
  return {
    kind: 'missing-name',
    message: describeMissing(missing),
    untried: exercise.checks.filter((one) =>
      failed.includes(one) ? !wasTried(one) : stumbled(one),
    ),
    identity: JSON.stringify([missing.map(({ name, cause }) => [name, cause]), culprits]),
    mayAlsoBeIn: (code) => culprits.every((name) => mentions(code, name)),
  }
}

/** This needs no name, so it also holds for checks that look for an implicit or for output. */
function unusedObject(answer: TriedAnswer, failed: Check[]): Obstacle | undefined {
  const wrapper = enclosingObject(answer)
  if (!wrapper) return undefined
  return {
    kind: 'missing-name',
    message:
      `The checks cannot see the code inside \`${wrapper.kind} ${wrapper.name}\`, and they do ` +
      'not run it. Move that code out, to the top level.',
    untried: failed,
    identity: `inside ${wrapper.name}`,
    mayAlsoBeIn: (code) => mentions(code, wrapper.name),
  }
}

/**
 * The Run button starts an entry point and the checks do not, so "It printed nothing" would
 * confuse.
 */
function entryPointNotRun(answer: TriedAnswer, failed: Check[]): Obstacle | undefined {
  const printing = failed.filter(({ prints }) => prints !== undefined)
  const isSilent = answer.evidence.report.execution?.output === ''
  const entry = printing.length > 0 && isSilent ? uncalledEntryPoint(answer) : undefined
  if (!entry) return undefined
  return {
    kind: 'missing-name',
    message:
      `The checks run only the top level of your code, and do not start \`${entry.kind} ` +
      `${entry.name}\`. Move the lines that print out of it.`,
    // What the entry point uses seems to have no effect, as long as it is not started.
    untried: failed.filter(
      (check) => printing.includes(check) || check.usage.some(({ most }) => most === undefined),
    ),
    identity: `not started ${entry.name}`,
    mayAlsoBeIn: (code) => mentions(code, entry.name),
  }
}

function runCutShort({ exercise, evidence }: TriedAnswer, failed: Check[]): Obstacle | undefined {
  const { cutShortBy, execution } = evidence.report
  const untried = failed.filter(runs)
  if (!cutShortBy || untried.length === 0) return undefined
  const during = checkWhere(exercise.checks, evidence, ({ ran }) => ran === 'unreported')
  const gotToChecks = execution?.outcome === 'finished' || execution?.outcome === 'threw'
  const when =
    gotToChecks && during ? `during the check “${during.name}”` : 'before the checks could run'
  const stopped = `Your code was stopped after ${limits.runMs / 1000} seconds`
  const causes = {
    time: ['timed-out', `${stopped}, ${when}. It may loop or wait without end.`],
    output: ['too-much-output', `Your code printed too much, and was stopped ${when}.`],
    exit: ['exited', `Your code ended the program ${when}.`],
  } as const
  const [kind, message] = causes[cutShortBy]
  return { kind, message, untried, identity: kind, mayAlsoBeIn: () => false }
}

/** After an exception at the top level, the values below it are not set. */
function exception({ evidence }: TriedAnswer, failed: Check[]): Obstacle | undefined {
  const obstacle = (thrown: Thrown, message: string, untried: Check[]): Obstacle => ({
    kind: 'threw',
    message,
    untried,
    identity: `threw ${thrown.className}`,
    mayAlsoBeIn: () => true,
  })
  const own = evidence.report.execution?.thrown
  if (own && failed.some(runs)) {
    const subject = own.line === undefined ? 'Your code' : `Line ${own.line}`
    const message = `${subject} threw an exception before the checks could run: ${clip(describeThrown(own))}`
    return obstacle(own, message, failed.filter(runs))
  }
  const exhaustionIn = ({ trials }: Check): Thrown | undefined =>
    trials
      .filter((trial) => trialFault(trial, evidence))
      .map((trial) => evidence.results.get(trial)?.thrown)
      .find((thrown) => thrown && exhaustion.includes(thrown.className))
  const [first, ...others] = failed.filter(exhaustionIn)
  const thrown = first && exhaustionIn(first)
  if (!first || !thrown) return undefined
  const message =
    `The check “${first.name}” did not finish, because your code threw ` +
    `\`${thrown.className}\`. It may repeat without end, or too many times.`
  return obstacle(thrown, message, [first, ...others])
}

function runs({ trials, prints }: Check): boolean {
  return prints !== undefined || trials.some(({ run }) => run)
}

function checkWhere(
  checks: Check[],
  { results }: Evidence,
  holds: (result: ProbeResult) => boolean,
): Check | undefined {
  return checks.find(({ trials }) =>
    trials.flatMap((trial) => results.get(trial) ?? []).some(holds),
  )
}
