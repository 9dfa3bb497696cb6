import { assess, type Assessment } from '../grading/grade'
import { namesOf } from '../grading/names'
import { shows } from '../grading/symptoms'
import type { AuthoredAnswer, Check, Edition, ExerciseSpec, Symptoms, WrongAnswer } from '../lesson'
import { cheapChecks } from './cheap-checks'
import { proveObstacles } from './obstacles'
import { flipped, noteShown, quoteMessage, type Proof } from './proof'

export async function proveExercise(
  exercise: ExerciseSpec,
  { exercises, samples }: Edition,
  proof: Proof,
): Promise<void> {
  const names = await namesOf(proof.typechecker, exercise, proof.signal)
  if ('outcome' in names) {
    const fault = `(${names.outcome}). ${names.reason ?? ''}`
    return proof.report(exercise.at, `The starter or the solution got no verdict ${fault}`)
  }
  const prover = new ExerciseProver(exercise, proof)
  await prover.starterFails()
  if (await prover.passes(exercise.solution, 'The solution'))
    await proveObstacles(exercise, names, proof)
  for (const sound of exercise.sound) await prover.passes(sound, 'This sound answer')
  for (const shortcut of exercise.shortcuts) await prover.isCaught(shortcut)
  for (const wrong of exercise.wrong) await prover.drawsItsHint(wrong)
  await prover.fails({ at: exercise.at, name: 'An empty answer', code: '' })
  const asAnswer = `pasted as the answer${exercise === exercises[0] ? '' : ` to \`${exercise.id}\``},`
  const seenBefore: AuthoredAnswer[] = [
    ...samples.map(({ at, block }) => ({ at, name: block.kind, code: block.snippet.code })),
    ...exercises
      .slice(0, exercises.indexOf(exercise))
      .map(({ solution }) => solution)
      .filter(({ code }) => code !== exercise.starter.code),
  ]
  for (const { at, name, code } of seenBefore)
    if (names.needed.every((needed) => new RegExp(`\\b${needed}\\b`).test(code)))
      await prover.fails({ at, name: `This ${name}, ${asAnswer}`, code })
}

/**
 * Each check costs a compilation, so an answer that should fail first meets only the checks that
 * bear on the claim. If that does not prove the claim, it meets them all.
 */
class ExerciseProver {
  constructor(
    private readonly exercise: ExerciseSpec,
    private readonly proof: Proof,
  ) {}

  async starterFails(): Promise<void> {
    const { at, starter, starterSymptoms, switches } = this.exercise
    const asStated = ({ grade, observed }: Assessment): boolean =>
      !grade.passed && shows(observed, starterSymptoms)
    const result = await this.attempt(starter.code, this.namedBy([starterSymptoms]), asStated)
    noteShown(this.proof, at, [...result.observed.errors, ...result.observed.warnings])
    if (result.grade.passed) this.proof.report(at, 'The starter passes already.')
    else if (!holds(result, asStated))
      this.proof.report(at, 'The starter does not fail as stated.', describe(result, this.exercise))
    for (const option of switches) {
      const name = `The starter, with \`${option}\` switched,`
      await this.fails({ at, name, code: starter.code }, flipped(starter.options, option))
    }
  }

  async passes({ at, code }: AuthoredAnswer, subject: string): Promise<boolean> {
    const result = await this.assess(code, this.exercise.checks)
    if (!result.grade.passed)
      this.proof.report(at, `${subject} does not pass.`, describe(result, this.exercise))
    return result.grade.passed
  }

  /** A shortcut must compile and reach the checks, or its failure proves nothing about them. */
  async isCaught({ at, code }: AuthoredAnswer): Promise<void> {
    const caught = ({ grade, observed }: Assessment): boolean =>
      !grade.passed && !grade.obstacle && observed.errors.length === 0
    const withoutCode = this.exercise.checks.filter(({ trials }) => trials.length === 0)
    const result = await this.attempt(code, withoutCode, caught)
    if (holds(result, caught)) return
    const fault = result.grade.passed ? 'passes.' : 'must compile, and then fail a check.'
    this.proof.report(at, `This shortcut ${fault}`, describe(result, this.exercise))
  }

  async drawsItsHint(wrong: WrongAnswer): Promise<void> {
    const draws = ({ grade }: Assessment): boolean => grade.hint === wrong.hint
    const checks = this.namedBy(this.exercise.wrong.map(({ symptoms }) => symptoms))
    const result = await this.attempt(wrong.code, checks, draws)
    if (holds(result, draws)) return
    const { grade, observed, drew } = result
    let fault = 'does not fail as stated, so it does not draw its hint.'
    if (grade.passed) fault = 'passes.'
    else if (!grade.reason && shows(observed, wrong.symptoms))
      fault =
        drew && drew !== wrong
          ? `draws the hint of "${drew.name}". State something more that sets it apart.`
          : `draws ${grade.hint ? `the hint "${grade.hint}"` : 'no hint'} in place of its own. ` +
            'If it takes a shortcut, name that with `uses`.'
    this.proof.report(wrong.at, `This wrong answer ${fault}`, describe(result, this.exercise))
  }

  async fails({ at, name, code }: AuthoredAnswer, options?: string[]): Promise<void> {
    const [cheapest] = cheapChecks(this.exercise.checks)
    const failed = ({ grade }: Assessment): boolean => !grade.passed
    const result = await this.attempt(code, cheapest ? [cheapest] : [], failed, options)
    if (result.grade.passed) this.proof.report(at, `${name} passes the exercise.`)
    else if (result.grade.reason)
      this.proof.report(at, `${name} got no verdict.`, describe(result, this.exercise))
  }

  /** Checks that run share the answer's state, so they are kept or left out together. */
  private namedBy(symptoms: Symptoms[]): Check[] {
    const { checks } = this.exercise
    const names = symptoms.flatMap(({ misses, passes }) => [...misses, ...passes])
    const named = checks.filter(({ name }) => names.includes(name))
    const runs = ({ trials }: Check): boolean => trials.some(({ run }) => run)
    return checks.filter((check) => named.includes(check) || (runs(check) && named.some(runs)))
  }

  private async attempt(
    code: string,
    checks: Check[],
    claim: (result: Assessment) => boolean,
    options?: string[],
  ): Promise<Assessment> {
    const result = await this.assess(code, checks, options)
    return holds(result, claim) ? result : this.assess(code, this.exercise.checks, options)
  }

  private assess(code: string, checks: Check[], options?: string[]): Promise<Assessment> {
    const { typechecker, signal } = this.proof
    return assess(typechecker, this.exercise, { code, options, signal, cache: true }, checks)
  }
}

function holds(result: Assessment, claim: (result: Assessment) => boolean): boolean {
  return result.grade.reason === undefined && claim(result)
}

/** A member also goes by the name of each class that has it, and a list of those would be long. */
function isShortName(name: string): boolean {
  return !/^(?:literal:|[^.:@#]+[.#])/.test(name)
}

function describe({ grade, observed }: Assessment, exercise: ExerciseSpec): string[] {
  if (grade.reason) return [`It could not be judged: ${grade.reason}`]
  const keyOf = (name: string): string =>
    exercise.checks.find((one) => one.name === name)?.id ?? name
  const checks = observed.checks.map(({ name, passed, detail }) =>
    passed ? `passes: ${keyOf(name)}` : `misses: ${keyOf(name)}${detail ? `\n${detail}` : ''}`,
  )
  return [
    ...observed.errors.map((error) => quoteMessage('error', error)),
    ...observed.warnings.map((warning) => quoteMessage('warning', warning)),
    ...(observed.errors.length === 0 ? checks : []),
    `uses: ${[...new Set(observed.uses)].filter(isShortName).join(' ') || 'nothing'}`,
  ]
}
