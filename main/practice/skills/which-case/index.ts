import type { Evaluation, Step } from '../../../explain/explanation'
import { replayMatches } from '../../../explain/extractors/replay'
import { inBackticks } from '../../../explain/sentences'
import { choose, rightFirst, shown } from '../../choices'
import type { DrillCompiler } from '../../compiler'
import type { Draw, DrillForm } from '../../form'
import { block, program } from '../../syntax'
import { drawMatched, type Matched } from './subjects'

interface Match extends Pick<Matched, 'values' | 'about'> {
  /** It ends in `classify`, whose cases give 1, 2 and so on. */
  code: string
  count: number
}

/** What the match did with one value. */
interface Outcome {
  value: string
  /** What `classify` gave, or 0 if it threw. */
  taken: number
  evaluation: Evaluation
}

const ordinals = ['first', 'second', 'third', 'fourth']

function drawMatch(draw: Draw): Match {
  const { random, scala } = draw
  const { definitions, type, values, patterns, about } = drawMatched(draw)
  const heads = [...random.sample(patterns, 3), ...(random.chance(0.6) ? ['_'] : [])]
  const cases = heads.map((head, index) => `case ${head} => ${index + 1}`)
  const method = block(scala, `def classify(value: ${type}): Int = value match`, cases)
  return { code: program(definitions, method), count: heads.length, values, about }
}

/** Runs the match on all the values at once, since each run starts a JVM. */
async function outcomesOf({ code, values }: Match, compiler: DrillCompiler): Promise<Outcome[]> {
  const calls = values.map((value) => `println(scala.util.Try(classify(${value})).getOrElse(0))`)
  const whole = program(code, calls.join('\n'))
  const { outcome, output, trace } = await compiler.run(whole, { trace: true })
  if (outcome !== 'finished' || !trace) return []
  const { evaluations } = replayMatches(trace, whole)
  const results = output.trim().split(/\s+/).map(Number)
  if (evaluations.length !== values.length) return []
  return evaluations.map((evaluation, index) => ({
    value: values[index] ?? '',
    taken: results[index] ?? 0,
    evaluation,
  }))
}

function stepOf({ value, taken, evaluation }: Outcome): Step {
  return {
    claim: `classify(${value})`,
    status: 'note',
    why:
      taken === 0
        ? 'No case takes this value.'
        : `The ${ordinals[taken - 1]} case takes this value.`,
    steps: evaluation.moments.slice(1).map((moment) => ({ ...moment, steps: [] })),
  }
}

/** One sentence for each case that was tried. */
function inWords({ evaluation }: Outcome): string {
  const verdicts = evaluation.moments.filter(({ claim }) => /^(case|no case) /.test(claim))
  const sentences = verdicts.map(({ why }, index) => {
    const isCase = verdicts[index]?.claim.startsWith('case')
    return isCase ? `Case ${index + 1}: ${why}` : 'No case is left, so a `MatchError` is thrown.'
  })
  return `The cases are tried from the top. ${sentences.join(' ')}`
}

const whatResult: DrillForm<Match> = {
  id: 'what-result',
  levels: [1, 1, 2, 2, 3, 3],
  outcomes: () => ordinals,
  generate: drawMatch,
  async judge(match, compiler, { random, aim }) {
    const choices = [
      ...ordinals.slice(0, match.count).map((ordinal) => `The ${ordinal} case`),
      ...(match.count < ordinals.length ? ['No case: it throws'] : []),
    ]
    // The last choice stands for a value that no case takes.
    const placeOf = ({ taken }: Outcome): number => (taken || choices.length) - 1
    const outcomes = random.shuffle(await outcomesOf(match, compiler))
    const outcome = outcomes.find((each) => ordinals[placeOf(each)] === aim)
    if (!outcome) return undefined
    return {
      code: program(match.code, `println(classify(${outcome.value}))`),
      question: `Which case takes ${inBackticks(outcome.value)}?`,
      choices,
      answer: choices[placeOf(outcome)] ?? '',
      outcome: aim,
      about: match.about,
      explanation: { plain: inWords(outcome), steps: [stepOf(outcome)] },
    }
  },
}

const whichValue: DrillForm<Match> = {
  id: 'which-value',
  levels: [1, 2, 3],
  generate: drawMatch,
  async judge(match, compiler, { random }) {
    const outcomes = await outcomesOf(match, compiler)
    // The first case would ask nothing about the order.
    for (const taken of random.shuffle([2, 3, 4])) {
      const accepted = outcomes.filter((each) => each.taken === taken)
      const rejected = outcomes.filter((each) => each.taken !== taken)
      const chosen = choose({ accepted, rejected }, random, ({ value }) => value)
      if (!chosen) continue
      return {
        code: match.code,
        question: `For which value does \`classify\` give ${taken}?`,
        ...shown(chosen, ({ value }) => inBackticks(value)),
        about: match.about,
        explanation: {
          plain: `Take ${inBackticks(chosen.right.value)}. ${inWords(chosen.right)}`,
          steps: rightFirst(chosen).map(stepOf),
        },
      }
    }
    return undefined
  },
}

export const whichCaseForms = [whatResult, whichValue]
