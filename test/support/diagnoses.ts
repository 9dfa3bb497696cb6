import { expect } from 'vitest'
import { explain, explainedTopics } from '../../main/explain'
import type { Step } from '../../main/explain/explanation'
import type { ScalaVersion, Snippet } from '../../main/typechecker/snippet'
import { typechecker } from './typechecker'

const sentences = ({ claim, why, steps }: Step): string[] => [
  claim,
  why,
  ...steps.flatMap(sentences),
]

/** What the tutor says of some code. `first` is the first diagnostic that is no echo. */
export async function diagnosed(scala: ScalaVersion, code: string, setting: Partial<Snippet> = {}) {
  const compilation = await typechecker.check(
    { code, scala, ...setting },
    { topics: explainedTopics },
  )
  expect(compilation.failedTopics).toBeUndefined()
  const explained = explain(compilation, code)
  const first = explained.diagnostics.find(({ echoOf }) => echoOf === undefined)
  return {
    ...explained,
    first,
    /** The code that the first diagnostic names as its origin. */
    origin: first?.origin && code.slice(first.origin.span.from, first.origin.span.to),
    /** All that the failing trees say. */
    trees: explained.explanations
      .filter(({ root }) => root.status === 'fails')
      .flatMap(({ root }) => sentences(root))
      .join('\n'),
  }
}
