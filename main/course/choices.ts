import { explainedTopics } from '../explain'
import type { Typechecker } from '../typechecker/typechecker'
import type { Outcome } from './lesson'
import type { Prediction } from './page'
import { statesOutput } from './statements'

/** Packs spell these words in their choices, so they stay as they are. */
export const verdictChoices = {
  compiles: 'Compiles',
  fails: 'Does not compile',
  throws: 'Throws an exception',
} as const

/** The id of a choice that is written without one. */
export function impliedChoiceId(choice: string): string {
  return Object.entries(verdictChoices).find(([, words]) => words === choice)?.[0] ?? choice
}

/** The choice that describes an outcome, if the prediction offers one. */
export function rightChoice({ asks, choices }: Prediction, outcome: Outcome): string | undefined {
  const offered = (choice: string): string | undefined => choices.find((one) => one === choice)
  if (outcome.fails.length > 0) return offered(verdictChoices.fails)
  if (asks === 'compiles') return verdictChoices.compiles
  if (outcome.throws !== undefined) return offered(verdictChoices.throws)
  const { prints } = outcome
  if (prints === undefined) return undefined
  return offered(prints.trim()) ?? choices.find((choice) => statesOutput(choice, prints.trim()))
}

/** Asks the compiler which choice is right. Rejects if it gives no answer. */
export async function answerPrediction(
  typechecker: Typechecker,
  prediction: Prediction,
  signal?: AbortSignal,
): Promise<string> {
  const { snippet, asks } = prediction
  const request = { cache: true, signal }
  const compilation = await typechecker.check(snippet, { ...request, topics: explainedTopics })
  const outcome: Outcome = { fails: [], warns: [] }
  if (compilation.outcome === 'rejected')
    outcome.fails = compilation.diagnostics.map(({ message }) => message)
  else if (compilation.outcome !== 'accepted') throw noAnswer(compilation)
  else if (asks === 'prints') {
    const execution = await typechecker.run(snippet, request)
    if (execution.outcome !== 'finished' && execution.outcome !== 'threw') throw noAnswer(execution)
    outcome.prints = execution.output
    outcome.throws = execution.thrown?.className
  }
  const choice = rightChoice(prediction, outcome)
  if (choice === undefined) throw new Error("The compiler's answer is not among the choices.")
  return choice
}

function noAnswer({ outcome, reason }: { outcome: string; reason?: string }): Error {
  return new Error(`The compiler gave no answer (${outcome}). ${reason ?? ''}`.trim())
}
