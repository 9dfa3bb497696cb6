import { Refusal } from '../shared/refusal'
import type { Cancellable } from '../typechecker/typechecker'
import { DrillCompiler, type Compilers } from './compiler'
import type { Drill, DrillKey } from './drill'
import type { DrillForm } from './form'
import { Random } from './random'
import { formsBySkill } from './registry'

/** For one form and outcome. After that many, both are drawn again. */
const mostCandidates = 12
const mostDraws = 5

/** The drill for this key. It rejects if the compiler gives no verdict. */
export async function makeDrill(
  typechecker: Compilers,
  { skill, level, seed, scala }: DrillKey,
  { signal }: Cancellable = {},
): Promise<Drill> {
  const key = { skill, level, seed, scala }
  const forms = formsFor(key)
  const compiler = new DrillCompiler(typechecker, scala, signal)
  const random = new Random(`${skill} ${level} ${seed}`)
  for (let draws = 0; draws < mostDraws; draws++) {
    const drill = await firstFitting(random.pick(forms), key, random, compiler)
    if (drill) return drill
  }
  throw new Refusal('no-drill', `The seed ${seed} gave no drill for "${skill}". Try another.`)
}

function formsFor({ skill, level }: DrillKey): DrillForm[] {
  return formsBySkill[skill].flatMap((form) =>
    form.levels.filter((each) => each === level).map(() => form),
  )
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
  const draw = { random, level, scala, aim }
  for (let candidates = 0; candidates < mostCandidates; candidates++) {
    const candidate = form.generate(draw)
    const judged = candidate === undefined ? undefined : await form.judge(candidate, compiler, draw)
    if (!judged || (aim !== undefined && (judged.outcome ?? judged.answer) !== aim)) continue
    const { code, question, choices, answer, about, explanation } = judged
    const compiles = await compiler.compiles(code)
    const asked = { code, compiles, question, choices, answer }
    return { ...key, ...asked, form: form.id, ...about, explanation }
  }
  return undefined
}
