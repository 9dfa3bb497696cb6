import type { LabArrow, LabJudgement } from '../../main/api/types'
import { count } from '../../main/shared/words'

function typeText(name: string, args: string[]): string {
  return `${name}[${args.join(', ')}]`
}

/** Code stands in backticks. */
export function arrowSentence(name: string, { from, to, status }: LabArrow): string {
  const verb = { holds: 'is', fails: 'is not', blocked: 'would be' }[status]
  const condition = status === 'blocked' ? ', if the trait compiled' : ''
  return `\`${typeText(name, from)}\` ${verb} a subtype of \`${typeText(name, to)}\`${condition}.`
}

/**
 * Summarises the arrows of each parameter, from the compiler's verdicts and not the declared
 * variance.
 */
export function findings({ axes, arrows, compiles }: LabJudgement): string[] {
  if (!compiles) return ['No arrow holds until the trait compiles.']
  return axes.map(({ parameter, subtype }, index) => {
    const holding = arrows.find(
      ({ from, to, status }) => status === 'holds' && from[index] !== to[index],
    )
    if (!holding) return `Invariant in \`${parameter}\`: there is no arrow either way.`
    return holding.from[index] === subtype
      ? `Covariant in \`${parameter}\`: the arrow keeps its direction.`
      : `Contravariant in \`${parameter}\`: the arrow is reversed.`
  })
}

export function verdictText({ compiles, members }: LabJudgement): string {
  const rejected = members.filter(({ status }) => status === 'rejected').length
  if (compiles) return 'Compiles'
  return rejected > 0 ? `${count(rejected, 'member')} rejected` : 'Does not compile'
}
