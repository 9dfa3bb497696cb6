import { inBackticks } from '../../explain/sentences'
import { tryEach } from '../changes'
import { choose, reversed, shown } from '../choices'
import type { Checked, DrillCompiler } from '../compiler'
import type { DrillExplanation } from '../drill'
import { causeOf, derivations } from '../explanations'
import { doesItCompile, yesOrNo, type DrillForm } from '../form'
import { Owner, type Member } from '../members'
import type { Random } from '../random'
import { sortReasons, type Claim, type Reason } from '../reasons'
import { definitionsOf, markOf, signs, times, varianceOf, type Sign } from '../wrappers'

export interface Marked {
  owner: Owner
  /** Such as `+A`. */
  declared: string
  members: Member[]
}

/** What the tutor says of the positions of the owner's type parameters. */
export function explainPositions(checked: Checked, { name }: Owner): DrillExplanation | undefined {
  const steps = derivations(checked, 'variance').filter(({ claim }) => claim.startsWith(`${name}[`))
  if (steps.length === 0) return undefined
  const sentences = steps.flatMap((root) =>
    root.status === 'fails'
      ? [root.why, causeOf(root).why]
      : [...root.steps.map(({ why }) => why), root.why],
  )
  return { plain: [...new Set(sentences)].join(' '), steps }
}

/** Many members, of which about half are meant to be allowed. */
export function drawPool(owner: Owner, random: Random): Marked | undefined {
  const sign = random.pick<Sign>([1, -1])
  const allowed = { signs: [sign] }
  const forbidden = { signs: signs.filter((each) => each !== sign) }
  const members = owner.members([...Array(5).fill(allowed), ...Array(4).fill(forbidden)])
  return members && { owner, declared: `${markOf(sign)}A`, members }
}

/** Four of the members, of which the compiler rejects one. */
export async function oneMisplaced(
  { owner, declared, members }: Marked,
  compiler: DrillCompiler,
  random: Random,
): Promise<{ right: Member; all: Member[] } | undefined> {
  const definitions = definitionsOf(members).join('\n')
  const sorted = await compiler.sort(definitions, members, (each) => owner.write(declared, [each]))
  return choose(reversed(sorted), random, ({ line }) => line)
}

const isItAllowed: DrillForm<Marked & { tested: Member }> = {
  id: 'does-it-compile',
  levels: [1, 2, 3],
  outcomes: yesOrNo,
  generate(draw) {
    const { random, aim, level } = draw
    const owner = new Owner(draw)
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

const whichMember: DrillForm<Marked> = {
  id: 'which-member',
  levels: [1, 2, 3],
  generate: (draw) => drawPool(new Owner(draw), draw.random),
  async judge(marked, compiler, { random }) {
    const chosen = await oneMisplaced(marked, compiler, random)
    if (!chosen) return undefined
    const code = marked.owner.program(marked.declared, chosen.all)
    const explanation = explainPositions(await compiler.check(code), marked.owner)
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

const whichPosition: DrillForm<{ owner: Owner; members: Member[] }> = {
  id: 'which-position',
  levels: [1, 2, 3],
  outcomes: () => positionNames,
  generate(draw) {
    const owner = new Owner(draw)
    const members = owner.members([
      { signs: signs.filter((_, index) => positionNames[index] === draw.aim) },
    ])
    return members && { owner, members }
  },
  async judge({ owner, members }, compiler) {
    const trials = await tryEach(compiler, {
      definitions: definitionsOf(members).join('\n'),
      options: ['+A', '-A'],
      apply: (declared) => owner.write(declared, members),
      topic: 'variance',
    })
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
function route(owner: Owner, { place, wrapper }: Member, start: Sign, effect: Sign): Reason {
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

const whyRejected: DrillForm<{ owner: Owner; sign: Sign; member: Member }> = {
  id: 'why-rejected',
  levels: [2, 3],
  generate(draw) {
    const owner = new Owner(draw)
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
    const sorted = await sortReasons(compiler, member.definitions.join('\n'), routes)
    const chosen = choose(sorted, random, ({ text }) => text)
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
