import { Refusal } from '../shared/refusal'
import type { Cancellable, Typechecker } from '../typechecker/typechecker'
import { arrangeChoices } from './choices'
import { DrillCompiler } from './compiler'
import type { Drill, DrillKey } from './drill'
import type { DrillForm } from './form'
import { Random } from './random'
import { formsBySkill } from './registry'

/** For one form and outcome. After that many, both are drawn again. */
const mostCandidates = 12
const mostDraws = 5

/** The drill for this key. It rejects if the compiler gives no verdict. */
export async function makeDrill(
  typechecker: Pick<Typechecker, 'check' | 'run'>,
  { skill, level, seed, scala }: DrillKey,
  { signal }: Cancellable = {},
): Promise<Drill> {
  const key = { skill, level, seed, scala }
  const forms = formsFor(key)
  if (forms.length === 0)
    throw new Refusal('not-found', `There are no drills for "${skill}" at level ${level}.`)
  const compiler = new DrillCompiler(typechecker, scala, signal)
  const random = new Random(`${skill} ${level} ${seed}`)
  for (let draws = 0; draws < mostDraws; draws++) {
    const drill = await firstFitting(random.pick(forms), key, random, compiler)
    if (drill) return drill
  }
  throw new Refusal('no-verdict', `The seed ${seed} gave no drill for "${skill}". Try another.`)
}

function formsFor({ skill, level, scala }: DrillKey): DrillForm[] {
  return (formsBySkill[skill] ?? [])
    .filter(({ versions }) => versions?.includes(scala) ?? true)
    .flatMap((form) => form.levels.filter((each) => each === level).map(() => form))
}

/** The outcome is drawn before any code, so none is common merely because it is easy to generate. */
async function firstFitting(
  form: DrillForm,
  key: DrillKey,
  random: Random,
  compiler: DrillCompiler,
): Promise<Drill | undefined> {
  const { level, scala } = key
  const aim = form.outcomes && random.pick(form.outcomes(level, scala))
  for (let candidates = 0; candidates < mostCandidates; candidates++) {
    const candidate = form.generate({ random, level, scala, aim })
    const judged = candidate === undefined ? undefined : await form.judge(candidate, compiler)
    if (!judged || (aim !== undefined && (judged.outcome ?? judged.answer) !== aim)) continue
    const choices = arrangeChoices(judged, random)
    if (!choices) continue
    const { code, question, answer, topic, lesson, explanation } = judged
    const compiles = await compiler.compiles(code)
    const asked = { code, compiles, question, choices, answer }
    return { ...key, ...asked, form: form.id, topic, lesson, explanation }
  }
  return undefined
}
