import { inBackticks } from '../../explain/sentences'
import { tryEach } from '../changes'
import { choose, shown } from '../choices'
import { doesItCompile, yesOrNo, type DrillForm } from '../form'
import {
  chooseMisplacedMember,
  drawTraitWithSign,
  explainPositions,
  signChanges,
  type TraitWithSign,
} from '../member-trials'
import { GenericTrait, type Member } from '../members'
import { partitionReasons, type Claim, type Reason } from '../reasons'
import { markOf, signs, times, varianceOf, type Sign } from '../wrappers'

const isItAllowed: DrillForm<TraitWithSign & { tested: Member }> = {
  id: 'does-it-compile',
  levels: [1, 2, 3],
  outcomes: yesOrNo,
  generate(draw) {
    const { random, aim, level } = draw
    const owner = new GenericTrait(draw)
    const sign = random.pick<Sign>([1, -1])
    const wanted = signs.filter((each) => (each === sign) === (aim === 'Yes'))
    const others = level < 3 && random.chance() ? [{ signs: [sign] }] : []
    const members = owner.members([{ signs: wanted }, ...others])
    const tested = members?.find((each) => wanted.includes(each.sign))
    return members && tested && { owner, declared: `${markOf(sign)}A`, members, tested }
  },
  async judge({ owner, declared, members, tested }, compiler) {
    const code = owner.program(declared, members)
    const checked = await compiler.check(code)
    const explanation = explainPositions(checked, owner)
    return (
      explanation && { code, ...doesItCompile(checked.compiles), about: tested.about, explanation }
    )
  },
}

const whichMember: DrillForm<TraitWithSign> = {
  id: 'which-member',
  levels: [1, 2, 3],
  generate: drawTraitWithSign,
  async judge(drawn, compiler, { random }) {
    const chosen = await chooseMisplacedMember(drawn, compiler, random)
    if (!chosen) return undefined
    const code = drawn.owner.program(drawn.declared, chosen.all)
    const explanation = explainPositions(await compiler.check(code), drawn.owner)
    return (
      explanation && {
        code,
        question: 'The compiler rejects one of these members. Which one?',
        ...shown(chosen, ({ line }) => inBackticks(line)),
        about: chosen.right.about,
        explanation,
      }
    )
  },
}

const positionNames = ['Covariant', 'Contravariant', 'Invariant']

const whichPosition: DrillForm<{ owner: GenericTrait; members: Member[] }> = {
  id: 'which-position',
  levels: [1, 2, 3],
  outcomes: () => positionNames,
  generate(draw) {
    const owner = new GenericTrait(draw)
    const members = owner.members([
      { signs: signs.filter((_, index) => positionNames[index] === draw.aim) },
    ])
    return members && { owner, members }
  },
  async judge({ owner, members }, compiler) {
    const trials = await tryEach(compiler, signChanges(owner, members, ['+A', '-A']))
    const allowed = trials.findIndex(({ checked }) => checked.compiles)
    const code = owner.program('A', members)
    const explanation = explainPositions(await compiler.check(code), owner)
    const [member] = members
    if (!explanation || !member || trials.every(({ checked }) => checked.compiles)) return undefined
    return {
      code,
      question: `In which kind of position is \`A\` in the member ${inBackticks(member.name)}?`,
      choices: positionNames,
      // If neither sign is allowed, it is the last.
      answer: positionNames.at(allowed) ?? '',
      about: member.about,
      explanation,
    }
  },
}

const effects = { 1: 'keeps the position', '-1': 'flips the position', 0: 'makes it invariant' }

/** That the member's place starts with one sign, and that the type in it has another. */
function route(owner: GenericTrait, { place, wrapper }: Member, start: Sign, effect: Sign): Reason {
  const has = (line: string, sign: Sign): Claim[] =>
    ([1, -1] as const).map((each) => ({
      code: owner.write(`${markOf(each)}A`, [{ line }]),
      compiles: each === sign,
    }))
  return {
    text: `${place.words} is ${varianceOf(start)}, and ${inBackticks(wrapper.around('…'))} ${effects[effect]}.`,
    claims: [
      ...has(place.write({ verb: 'use', noun: 'item' }, 'A'), start),
      ...has(`def item: ${wrapper.around('A')}`, effect),
    ],
  }
}

const whyRejected: DrillForm<{ owner: GenericTrait; sign: Sign; member: Member }> = {
  id: 'why-rejected',
  levels: [2, 3],
  generate(draw) {
    const owner = new GenericTrait(draw)
    const sign = draw.random.pick<Sign>([1, -1])
    const member = owner.member('A', owner.drawSimpleParts())
    return member.sign === sign ? undefined : { owner, sign, member }
  },
  async judge({ owner, sign, member }, compiler, { random }) {
    // Each of these routes would explain the error, if it were true.
    const routes = ([1, -1] as const).flatMap((start) =>
      signs
        .filter((effect) => times(start, effect) !== sign)
        .map((effect) => route(owner, member, start, effect)),
    )
    const partition = await partitionReasons(compiler, member.definitions.join('\n'), routes)
    const chosen = choose(partition, random, ({ text }) => text)
    const code = owner.program(`${markOf(sign)}A`, [member])
    const checked = await compiler.check(code)
    const explanation = explainPositions(checked, owner)
    if (!chosen || !explanation || checked.compiles) return undefined
    return {
      code,
      question: `The compiler rejects the position of \`A\` in ${inBackticks(member.name)}. Why?`,
      ...shown(chosen, ({ text }) => text),
      about: member.about,
      explanation: {
        ...explanation,
        plain: `${chosen.right.text} So ${explanation.steps[0]?.why}`,
      },
    }
  },
}

export const positionsForms = [isItAllowed, whichMember, whichPosition, whyRejected]
