// Judges `uses`, `avoids` and `at-most`.
import { mask } from '../../shared/mask'
import { contains } from '../../shared/spans'
import type { Definition, Use } from '../../typechecker/facts/outline'
import type { UsageRule } from '../lesson'
import { namesOfUse, pathOf, type AnswerCode } from './answer-code'
import type { ExerciseNames } from './names'

const phrases: Record<string, string> = {
  cast: 'a cast',
  'type-test': 'a type test',
  'implicit-conversion': 'an implicit conversion',
  'top-level-implicit': 'an implicit or a given at the top level',
  pattern: 'a pattern that tests its value',
  'unapply-call': 'a direct call of `unapply`',
  'explicit-using': 'an implicit argument that is passed by hand',
  'named-implicit': 'the name of an implicit or a given',
  recursion: 'recursion',
}

export function describeUse(name: string): string {
  const [, sort, rest] = /^(pattern|literal|implied):(.+)$/s.exec(name) ?? []
  if (sort === 'pattern') return `\`${rest}\` as a pattern`
  if (sort === 'literal') return `the literal \`${rest}\``
  if (sort === 'implied') return `\`${rest}\` implicitly`
  if (name.startsWith(':')) return `the type \`${name.slice(1)}\``
  return (
    phrases[name] ??
    `\`${name.replace(/^\.|^(\w+)#/, (_, holder) => (holder ? `${holder}.` : ''))}\``
  )
}

/** Why the answer breaks the rule, or nothing if it keeps it. */
export function usageFault(
  rule: UsageRule,
  answer: AnswerCode,
  names: ExerciseNames,
): string | undefined {
  const { within, most } = rule
  if (within !== undefined && answer.named(within).length === 0)
    return `Your code does not define \`${within}\`.`
  const subject = within === undefined ? 'Your code' : `\`${within}\``
  const wanted = rule.names.map(describeUse).join(' or ')
  if (most === undefined) {
    const meets = (code: AnswerCode, withDeadCode: boolean): boolean =>
      demanded(rule, code, names, withDeadCode).length > 0
    if (!meets(answer, true)) return `${subject} does not use ${wanted}.`
    // A solution may call something only for its effect, and then so may any answer.
    if (meets(answer, false) || !meets(names.solutionCode, false)) return undefined
    return `${subject} uses ${wanted} only in a place that has no effect on the result.`
  }
  const count = forbidden(rule, answer, names).length
  if (count <= most) return undefined
  return `${subject} uses ${wanted}${most > 0 ? ` ${count} times` : ''}.`
}

function demanded(
  rule: UsageRule,
  code: AnswerCode,
  names: ExerciseNames,
  withDeadCode: boolean,
): Use[] {
  const { within } = rule
  const isEntry = (one: Definition): boolean =>
    names.own.includes(one.name) || names.checked.includes(one.name) || one.whole.isImplicit
  const starts =
    within === undefined
      ? [undefined, ...code.definitions.filter((one) => withDeadCode || isEntry(one))]
      : code.named(within).flatMap((one) => [one, ...membersOf(one, code).filter(isEntry)])
  return code
    .usesFrom(starts, { withDeadCode })
    .filter((use) => isAmong(rule.names, use) && !isLookalike(use, code, names))
}

function forbidden(
  { names: unwanted, within }: UsageRule,
  code: AnswerCode,
  names: ExerciseNames,
): Use[] {
  // The search stops at the starter's other definitions, because each has its own rules.
  const ofStarter = names.starterCode.definitions.map(pathOf)
  const stopsAt = (one: Definition): boolean => ofStarter.includes(pathOf(one))
  const uses =
    within === undefined
      ? code.uses
      : code.usesFrom(code.named(within), { withDeadCode: true, stopsAt })
  return uses.filter((use) => isAmong(unwanted, use) && !isNamesake(use, code, names))
}

function isAmong(names: string[], use: Use): boolean {
  return namesOfUse(use).some((name) => names.includes(name))
}

function membersOf({ kind, whole }: Definition, code: AnswerCode): Definition[] {
  if (!['class', 'trait', 'object'].includes(kind)) return []
  return code.definitions.filter((one) => contains(whole.span, one.span))
}

function bareName({ name }: Use): string {
  return name.replace(/^(?:[.:]|pattern:|implied:)/, '')
}

/** An override stands for the member that it overrides. */
function isSelfMade(use: Use, code: AnswerCode): boolean {
  const target = code.targetOf(use)
  return use.definedAt !== undefined && !(target?.whole.overrides && target.name === bareName(use))
}

/** An answer cannot meet a `uses` rule by defining something of its own with the required name. */
function isLookalike(use: Use, code: AnswerCode, { own, solutionCode }: ExerciseNames): boolean {
  if (!isSelfMade(use, code)) return false
  const theirs = solutionCode.uses.filter(({ name }) => name === use.name)
  if (theirs.length === 0) return !own.includes(bareName(use))
  return theirs.every(({ definedAt }) => definedAt === undefined)
}

/** An answer's own `head` or `count` is not the forbidden one, unless the exercise has that name too. */
function isNamesake(use: Use, code: AnswerCode, { own, starterCode }: ExerciseNames): boolean {
  const name = bareName(use)
  if (!isSelfMade(use, code) || own.includes(name)) return false
  return !mask(starterCode.text)
    .match(/(?<![.\w])\w+/g)
    ?.some((word) => word === name)
}
