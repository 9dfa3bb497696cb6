// Questions whose choices are changes to the code, of which one makes it compile.
import type { ExplanationTopic, Step } from '../explain/explanation'
import { choose, rightFirst, type Chosen } from './choices'
import type { Checked, DrillCompiler } from './compiler'
import { derivations, failures, withoutSpans } from './explanations'
import type { Random } from './random'
import { program } from './syntax'

export interface Changes {
  /** The part of the code that stays. */
  definitions: string
  options: string[]
  /** The rest of the code, with that option. */
  apply: (option: string) => string
  /** Whose derivations explain a verdict. */
  topic: ExplanationTopic
}

export interface TriedChanges extends Chosen<string> {
  /** Of the code with the right one. */
  checked: Checked
  /** One for each choice, the right one first. */
  steps: Step[]
}

/** Chooses four of the options, of which one compiles. */
export async function chooseChanges(
  compiler: DrillCompiler,
  changes: Changes,
  random: Random,
): Promise<TriedChanges | undefined> {
  const { definitions, options, apply } = changes
  const chosen = choose(await compiler.partition(definitions, [...new Set(options)], apply), random)
  return chosen && tryChanges(compiler, { ...changes, options: chosen.all })
}

/** Compiles the whole code with each option. Undefined unless exactly one compiles. */
export async function tryChanges(
  compiler: DrillCompiler,
  changes: Changes,
): Promise<TriedChanges | undefined> {
  const trials = await tryEach(compiler, changes)
  const [right, ...more] = trials.filter(({ checked }) => checked.compiles)
  if (!right || more.length > 0) return undefined
  const steps = rightFirst({ right, all: trials }).map(({ step }) => step)
  return { right: right.option, all: changes.options, checked: right.checked, steps }
}

export interface Trial {
  option: string
  checked: Checked
  step: Step
}

export async function tryEach(
  compiler: DrillCompiler,
  { definitions, options, apply, topic }: Changes,
): Promise<Trial[]> {
  const trials: Trial[] = []
  for (const option of options) {
    const checked = await compiler.check(program(definitions, apply(option)))
    trials.push({ option, checked, step: trialStep(option, checked, topic) })
  }
  return trials
}

function trialStep(claim: string, checked: Checked, topic: ExplanationTopic): Step {
  const [error] = checked.errors
  if (!error) {
    const steps = derivations(checked, topic).filter(({ steps }) => steps.length > 0)
    const why = 'With this, the code compiles.'
    return { claim, status: 'holds', why, steps: steps.map(withoutSpans) }
  }
  const why = 'With this, the code does not compile.'
  const steps = failures(checked, topic).slice(0, 1).map(withoutSpans)
  const words = steps.length === 0 && error.plain ? ` ${error.plain}` : ''
  return { claim, status: 'fails', why: why + words, steps }
}
