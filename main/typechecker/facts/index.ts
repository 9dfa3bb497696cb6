import * as z from 'zod'
import { compilerActionSchema } from './actions'
import { crashFactSchema } from './crash'
import { derivationSchema } from './derivation'
import { sugarSchema } from './desugaring'
import { candidateSchema, typedRangeSchema } from './editor'
import { patternSiteSchema } from './extractors'
import { implicitSiteSchema } from './implicits'
import { inferenceSchema } from './inference'
import { definitionSchema, useSchema } from './outline'
import { problemSchema } from './problems'
import { varianceFactSchema } from './variance'

/**
 * What a compiler can export, by topic. Both compiler families send the same shapes. Each is a
 * list, so that the facts of a snippet's stages can be joined.
 */
const factsSchema = z.object({
  definitions: z.array(definitionSchema),
  uses: z.array(useSchema),
  problems: z.array(problemSchema),
  actions: z.array(compilerActionSchema),
  inference: z.array(inferenceSchema),
  variance: z.array(varianceFactSchema),
  /**
   * For code that ends in a trait with two methods: why the result type of the first is, or is not,
   * a subtype of that of the second, and then the other way round.
   */
  subtyping: z.array(derivationSchema),
  crash: z.array(crashFactSchema),
  implicits: z.array(implicitSiteSchema),
  desugaring: z.array(sugarSchema),
  types: z.array(typedRangeSchema),
  extractors: z.array(patternSiteSchema),
  completions: z.array(candidateSchema),
})
export type Facts = z.infer<typeof factsSchema>

export const someFactsSchema = factsSchema.partial()

const topicSchema = factsSchema.keyof()
export type Topic = keyof Facts

export const failedTopicSchema = z.object({ topic: topicSchema, reason: z.string() })
export type FailedTopic = z.infer<typeof failedTopicSchema>

/** A topic whose facts do not fit its schema has failed. The other topics stand. */
export function parseFacts(sent: unknown): { facts: Partial<Facts>; failedTopics: FailedTopic[] } {
  const whole = someFactsSchema.safeParse(sent)
  if (whole.success) return { facts: whole.data, failedTopics: [] }
  const rest = z.record(z.string(), z.unknown()).catch({}).parse(sent)
  const failedTopics = topicSchema.options.flatMap((topic) => {
    const issue = whole.error.issues.find(({ path }) => path[0] === topic)
    if (!issue) return []
    delete rest[topic]
    return [{ topic, reason: `Unexpected facts at ${issue.path.join('.')}: ${issue.message}` }]
  })
  return { facts: someFactsSchema.parse(rest), failedTopics }
}

type FactsOf<Some extends Topic> = { [Each in Some]?: Facts[Each][number][] }

export function joinFacts(earlier: Partial<Facts>, later: Partial<Facts>): Partial<Facts> {
  function append<Some extends Topic>(into: FactsOf<Some>, from: FactsOf<Some>, topic: Some): void {
    const more = from[topic]
    if (more) into[topic] = [...(into[topic] ?? []), ...more]
  }
  const joined = { ...earlier }
  for (const topic of topicSchema.options) append(joined, later, topic)
  return joined
}
