import type { Explanation, ExplanationTopic, Span } from '../../main/api/types'

export const topicNames: Record<ExplanationTopic, string> = {
  variance: 'Subtyping and variance',
  implicits: 'Implicits',
  extractors: 'Patterns',
  inference: 'Where a type came from',
  overloads: 'Which version of a method',
  desugaring: 'How the compiler read it',
}

/** More than this many open at once would bury the code. */
const mostShown = 3

export interface Group {
  title: string
  explanations: Explanation[]
  /** Its entries are hidden until they are asked for. */
  folded?: boolean
}

export const fails = ({ root }: Explanation): boolean => root.status === 'fails'

/**
 * Failures, then the topics in `show`, then the other topics, and last what is routine. What is
 * routine elsewhere may be the very subject of a lesson, so a topic in `show` keeps it in sight.
 */
export function groupsOf(explanations: Explanation[], show: readonly ExplanationTopic[]): Group[] {
  const successes = explanations.filter((each) => !fails(each))
  const others = [...new Set(successes.map(({ topic }) => topic))].filter(
    (topic) => !show.includes(topic),
  )
  const notable = (topic: ExplanationTopic): Group => ({
    title: topicNames[topic],
    explanations: successes.filter((each) => each.topic === topic && !each.routine),
  })
  const routine = (topic: ExplanationTopic): Group => ({
    title: topic === 'desugaring' ? 'Everyday shorthands' : 'Routine library implicits',
    explanations: successes.filter((each) => each.topic === topic && each.routine),
    folded: !show.includes(topic),
  })
  return [
    { title: 'What goes wrong', explanations: explanations.filter(fails) },
    ...show.map(notable),
    ...show.map(routine),
    ...others.map(notable),
    ...others.map(routine),
  ].filter((group) => group.explanations.length > 0)
}

/**
 * The explanations that start open: the first failure, and a few of each topic in `show`. Failures
 * are preferred there, and routine successes come last.
 */
export function openAtOnce(
  explanations: Explanation[],
  show: readonly ExplanationTopic[],
): Set<Explanation> {
  const shown = show.flatMap((topic) => {
    const all = explanations.filter((each) => each.topic === topic)
    const best = [all.filter(fails), all.filter((each) => !each.routine)].find(
      (some) => some.length > 0,
    )
    return (best ?? all).slice(0, mostShown)
  })
  return new Set([...explanations.filter(fails).slice(0, 1), ...shown])
}

/** The explanation of the smallest piece of code that holds the caret. */
export function nearestTo(
  caret: number | undefined,
  explanations: Explanation[],
  locate: (span: Span) => Span,
): Explanation | undefined {
  if (caret === undefined) return undefined
  return explanations
    .map((explanation) => ({ explanation, ...locate(explanation.span) }))
    .filter(({ from, to }) => from <= caret && caret <= to)
    .sort((a, b) => a.to - a.from - (b.to - b.from))[0]?.explanation
}
