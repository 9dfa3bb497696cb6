import type { Step } from '../../../explain/explanation'
import { traceStep } from '../../../explain/inference/steps'
import { inBackticks } from '../../../explain/sentences'
import { choose, shown } from '../../choices'
import type { DrillCompiler } from '../../compiler'
import { drawDomain, withFamily } from '../../domains'
import { choiceInWords, comparisonInWords } from '../../explanations'
import { doesItCompile, yesOrNo, type Draw, type DrillForm } from '../../form'
import { drawExpression, type Expression } from './expressions'

interface Inferring extends Pick<Expression, 'guesses' | 'about'> {
  /** It ends in the definition of `result`. */
  code: string
}

interface Inferred {
  type: string
  step: Step
  plain: string
}

function drawInferring(draw: Draw): Inferring {
  const domain = drawDomain(draw.random)
  const { definitions, code, guesses, about } = drawExpression(domain, draw)
  return {
    code: withFamily(domain, definitions.join('\n'), `val result = ${code}`),
    guesses,
    about,
  }
}

async function inferredFor(code: string, compiler: DrillCompiler): Promise<Inferred | undefined> {
  if (!(await compiler.compiles(code))) return undefined
  const from = code.lastIndexOf('val result') + 'val '.length
  const trace = await compiler.trace(code, { from, to: from + 'result'.length })
  if (!trace?.type) return undefined
  const step = traceStep(trace, code)
  const [source] = step.steps
  const variables = trace.sources[0]?.variables.length ?? 0
  const chosen = source && variables > 0 ? source.steps.slice(-variables) : []
  const branches = trace.sources[0]?.reason === 'branches' ? trace.sources[0].sources : []
  const narrower = branches.flatMap(({ type }) => (type && type !== trace.type ? type : []))
  const comparisons: Step[] = []
  for (const type of new Set(narrower))
    if (!/\.type\b|\?/.test(type)) comparisons.push(await compiler.compare(code, type, trace.type))
  const opening = `\`result\` has the type ${inBackticks(trace.type)}.`
  return {
    type: trace.type,
    step,
    plain: [
      opening,
      source?.why ?? [],
      chosen.map(choiceInWords),
      comparisons.map(comparisonInWords),
    ]
      .flat()
      .join(' '),
  }
}

const whichType: DrillForm<Inferring> = {
  id: 'which-type',
  levels: [1, 1, 2, 2, 3, 3],
  generate: drawInferring,
  async judge({ code, guesses, about }, compiler, { random }) {
    const inferred = await inferredFor(code, compiler)
    if (!inferred) return undefined
    const chosen = choose(await compiler.partitionBySameType(code, guesses, inferred.type), random)
    return (
      chosen && {
        code,
        question: 'Which type does the compiler infer for `result`?',
        ...shown(chosen, inBackticks),
        about,
        explanation: { plain: inferred.plain, steps: [inferred.step] },
      }
    )
  },
}

/** An inferred type is settled where it is defined, whatever a later line wants of it. */
const laterUse: DrillForm<Inferring> = {
  id: 'later-use',
  levels: [1, 2, 3],
  outcomes: yesOrNo,
  generate: drawInferring,
  async judge({ code: definitions, guesses, about }, compiler, { random, aim }) {
    const inferred = await inferredFor(definitions, compiler)
    if (!inferred) return undefined
    const use = (type: string): string => `val kept: ${type} = result`
    const telling = guesses.filter((type) => !/\bAny\b/.test(type))
    const { accepted, rejected } = await compiler.partition(definitions, telling, use)
    const [wanted] = random.shuffle(aim === 'Yes' ? accepted : rejected)
    if (wanted === undefined) return undefined
    const code = `${definitions}${use(wanted)}\n`
    const compiles = await compiler.compiles(code)
    const comparison = await compiler.compare(definitions, inferred.type, wanted)
    // The drill is about subtyping, so a conversion such as `Int` to `Long` is refused.
    if (compiles !== (comparison.status === 'holds')) return undefined
    const isSame = wanted === inferred.type
    const ending = isSame ? 'That is the type of `kept`.' : comparisonInWords(comparison)
    const steps = isSame ? [inferred.step] : [inferred.step, comparison]
    const explanation = { plain: `${inferred.plain} ${ending}`, steps }
    return { code, ...doesItCompile(compiles), about, explanation }
  },
}

export const inferredTypeForms = [whichType, laterUse]
