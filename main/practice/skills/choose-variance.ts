import { inBackticks } from '../../explain/sentences'
import { tryChanges, tryEach, type Trial } from '../changes'
import { shown } from '../choices'
import { drawRelated, withClasses } from '../domains'
import { causeOf, comparisonInWords, failures, withoutSpans } from '../explanations'
import { about, type DrillForm, type DrillTopic } from '../form'
import {
  chooseMisplacedMember,
  drawTraitWithSign,
  explainPositions,
  signChanges,
  type TraitWithSign,
} from '../member-trials'
import { GenericTrait, type Member } from '../members'
import { bare, collections, functions, signs, times, type Sign } from '../wrappers'

const signChoices = ['Only `+A`', 'Only `-A`', 'Neither `+A` nor `-A`']

function signAimedAt(aim: string | undefined): Sign {
  return signs[signChoices.indexOf(aim ?? '')] ?? 0
}

/** Of the trials with `+A` and `-A`. Undefined if both compile. */
function signAllowedBy(trials: Trial[]): string | undefined {
  const verdicts = trials.map(({ checked }) => checked.compiles)
  return verdicts.includes(false) ? signChoices.at(verdicts.indexOf(true)) : undefined
}

function topicOf(answer: string): DrillTopic {
  const sign = signAimedAt(answer)
  if (sign === 0) return about('Types that must be invariant', 'choosing-variance')
  return sign > 0
    ? about('Types that can be covariant', 'covariance')
    : about('Types that can be contravariant', 'contravariance')
}

function inWords(trials: Trial[]): string {
  const sentences = trials.map(({ option, checked }) => {
    const [failure] = failures(checked, 'variance')
    if (checked.compiles) return `With ${inBackticks(option)}, the code compiles.`
    const verdict = `With ${inBackticks(option)}, it does not compile.`
    if (!failure) return verdict
    const isComparison = failure.claim.includes(' <: ')
    return `${verdict} ${isComparison ? comparisonInWords(failure) : causeOf(failure).why}`
  })
  return sentences.join(' ')
}

const whichSign: DrillForm<{ owner: GenericTrait; members: Member[] }> = {
  id: 'which-sign',
  levels: [1, 1, 2, 3],
  outcomes: () => signChoices,
  generate(draw) {
    const { random, level, aim } = draw
    const owner = new GenericTrait(draw)
    const sign = signAimedAt(aim)
    const count = level === 3 ? 2 : random.between(2, 3)
    const usual = sign === 0 ? random.pick<Sign>([1, -1]) : sign
    const last = sign === 0 ? signs.filter((each) => each !== usual) : [sign]
    const members = owner.members([...Array(count - 1).fill({ signs: [usual] }), { signs: last }])
    return members && { owner, members }
  },
  async judge({ owner, members }, compiler) {
    const trials = await tryEach(compiler, signChanges(owner, members, ['+A', '-A']))
    const answer = signAllowedBy(trials)
    const code = owner.program('A', members)
    const explanation = explainPositions(await compiler.check(code), owner)
    if (!answer || !explanation) return undefined
    return {
      code,
      question: `You want to give a sign to the \`A\` of ${inBackticks(owner.name)}. Which one compiles?`,
      choices: signChoices,
      answer,
      about: topicOf(answer),
      explanation,
    }
  },
}

const signForUse: DrillForm<{ owner: GenericTrait; members: Member[]; use: string }> = {
  id: 'sign-for-use',
  levels: [1, 2, 3],
  outcomes: () => signChoices,
  generate(draw) {
    const { random, level, aim } = draw
    const owner = new GenericTrait({ ...draw, level: level === 3 ? 2 : 1 })
    const sign = signAimedAt(aim)
    const needed = sign === 0 ? random.pick<Sign>([1, -1]) : sign
    const members = owner.members([
      { signs: sign === 0 ? signs.filter((each) => each !== needed) : [sign] },
    ])
    const outer =
      level === 1 ? bare : random.pick([...collections, ...functions].filter((each) => each.sign))
    const related = drawRelated(owner.domain, random)
    const [found, required] = (times(needed, outer.sign) > 0 ? related : related.reverse()).map(
      (name) => outer.around(`${owner.name}[${name}]`),
    )
    return members && { owner, members, use: `def pass(value: ${found}): ${required} = value` }
  },
  async judge({ owner, members, use }, compiler) {
    const write = (declared: string): string =>
      withClasses(owner.domain, owner.program(declared, members), use)
    const options = ['+A', '-A']
    const trials = await tryEach(compiler, {
      definitions: '',
      options,
      apply: write,
      topic: 'variance',
    })
    const answer = signAllowedBy(trials)
    const code = write('A')
    if (!answer || (await compiler.compiles(code))) return undefined
    return {
      code,
      question: `\`pass\` does not compile. Which sign on the \`A\` of ${inBackticks(owner.name)} makes the whole code compile?`,
      choices: signChoices,
      answer,
      about: about('The sign that a use needs', 'choosing-variance'),
      explanation: { plain: inWords(trials), steps: trials.map(({ step }) => step) },
    }
  },
}

const twoSigns: DrillForm<{ owner: GenericTrait; members: Member[] }> = {
  id: 'two-signs',
  levels: [2, 3],
  generate(draw) {
    const owner = new GenericTrait(draw)
    const members = owner.members(
      ['A', 'B'].map((typeParameter) => ({
        signs: [draw.random.pick<Sign>([1, -1])],
        typeParameter,
      })),
    )
    return members && { owner, members }
  },
  async judge({ owner, members }, compiler) {
    const tried = await tryChanges(
      compiler,
      signChanges(owner, members, ['+A, +B', '+A, -B', '-A, +B', '-A, -B']),
    )
    const code = owner.program('A, B', members)
    const explanation = explainPositions(await compiler.check(code), owner)
    if (!tried || !explanation) return undefined
    return {
      code,
      question: `You want to give signs to both type parameters of ${inBackticks(owner.name)}. Which declaration compiles?`,
      ...shown(tried, (declared) => inBackticks(`${owner.name}[${declared}]`)),
      about: about('Several type parameters', 'choosing-variance'),
      explanation,
    }
  },
}

const whatPrevents: DrillForm<TraitWithSign> = {
  id: 'what-prevents',
  levels: [1, 2, 3],
  generate: drawTraitWithSign,
  async judge(drawn, compiler, { random }) {
    const { owner, declared } = drawn
    const chosen = await chooseMisplacedMember(drawn, compiler, random)
    if (!chosen) return undefined
    const signed = await compiler.check(owner.program(declared, chosen.all))
    const explanation = explainPositions(signed, owner)
    if (!explanation) return undefined
    const steps = explanation.steps.map(withoutSpans)
    return {
      code: owner.program('A', chosen.all),
      question: `${inBackticks(owner.name)} cannot be declared with ${inBackticks(declared)}. Which member is the reason?`,
      ...shown(chosen, ({ line }) => inBackticks(line)),
      about: chosen.right.about,
      explanation: { plain: `Try ${inBackticks(declared)}. ${explanation.plain}`, steps },
    }
  },
}

export const chooseVarianceForms = [whichSign, signForUse, twoSigns, whatPrevents]
