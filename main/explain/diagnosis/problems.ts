import type { Problem } from '../../typechecker/facts/problems'
import type { Subject } from './diagnosis'

type OfKind<Kind> = Extract<Problem, { kind: Kind }>

export function problemsOf<Kind extends Problem['kind']>(
  { facts }: Subject['compilation'],
  kind: Kind,
): OfKind<Kind>[] {
  return (facts.problems ?? []).filter((each): each is OfKind<Kind> => each.kind === kind)
}

/** The subject's own problem, if it has one of that kind. */
export function problemOf<Kind extends Problem['kind']>(
  { diagnostic, compilation }: Pick<Subject, 'diagnostic' | 'compilation'>,
  kind: Kind,
): OfKind<Kind> | undefined {
  return problemsOf(compilation, kind).find((each) => each.diagnostic === diagnostic.key)
}
