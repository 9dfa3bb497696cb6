// What the skills `positions` and `choose-variance` both ask the compiler about a trait's members.
import type { Changes } from './changes'
import { choose, reversed, type Chosen } from './choices'
import type { Checked, DrillCompiler } from './compiler'
import type { DrillExplanation } from './drill'
import { causeOf, derivations } from './explanations'
import type { Draw } from './form'
import { GenericTrait, type Member } from './members'
import type { Random } from './random'
import { definitionsOf, markOf, signs, type Sign } from './wrappers'

export interface TraitWithSign {
  owner: GenericTrait
  /** Such as `+A`. */
  declared: string
  members: Member[]
}

/** What the tutor says of the positions of the owner's type parameters. */
export function explainPositions(
  checked: Checked,
  { name }: GenericTrait,
): DrillExplanation | undefined {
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
export function drawTraitWithSign(draw: Draw): TraitWithSign | undefined {
  const owner = new GenericTrait(draw)
  const sign = draw.random.pick<Sign>([1, -1])
  const allowed = { signs: [sign] }
  const forbidden = { signs: signs.filter((each) => each !== sign) }
  const members = owner.members([...Array(5).fill(allowed), ...Array(4).fill(forbidden)])
  return members && { owner, declared: `${markOf(sign)}A`, members }
}

/** Four of the members, of which the compiler rejects one. */
export async function chooseMisplacedMember(
  { owner, declared, members }: TraitWithSign,
  compiler: DrillCompiler,
  random: Random,
): Promise<Chosen<Member> | undefined> {
  const definitions = definitionsOf(members).join('\n')
  const partition = await compiler.partition(definitions, members, (each) =>
    owner.write(declared, [each]),
  )
  return choose(reversed(partition), random, ({ line }) => line)
}

/** The trait with each of the `options` as its type parameters, such as `+A` and `-A`. */
export function signChanges(owner: GenericTrait, members: Member[], options: string[]): Changes {
  return {
    definitions: definitionsOf(members).join('\n'),
    options,
    apply: (declared) => owner.write(declared, members),
    topic: 'variance',
  }
}
