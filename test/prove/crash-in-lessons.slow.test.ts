import { expect, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { diagnose, kindTopics } from '../../main/explain/diagnosis'
import type { Snippet } from '../../main/typechecker/snippet'
import { crashAnswers, hasCrashed, ranCrash } from '../support/crashes'
import { typechecker } from '../support/typechecker'

function snippetsIn(data: unknown): Snippet[] {
  if (typeof data !== 'object' || data === null) return []
  const inner = Object.values(data).flatMap(snippetsIn)
  return 'snippet' in data && !('outcome' in data && data.outcome !== 'fails')
    ? [data.snippet as Snippet, ...inner]
    : inner
}

test('the variance errors in the chapter on variance have a crash or a sound sign', async () => {
  const course = loadCourse('lessons')
  const lessons = course.outline().chapters.find(({ id }) => id === 'variance')?.lessons ?? []
  const unanswered: string[] = []
  let asked = 0
  const examples = lessons.flatMap(({ id }) =>
    snippetsIn(course.page(id)).map((snippet) => ({ id, snippet })),
  )
  for (const { id, snippet } of examples) {
    const compilation = await typechecker.check(snippet, { topics: kindTopics })
    const error = diagnose(compilation, snippet.code).find(
      ({ kind, cause }) => kind === 'variance-position' || cause === 'invariance',
    )
    if (!error) continue
    asked++
    const answer = (await crashAnswers(snippet)).find(({ diagnostic }) => diagnostic === error.key)
    const run = answer?.crash && (await ranCrash(snippet, answer.crash))
    if (run ? !hasCrashed(run) : !answer) unanswered.push(answer?.crash?.code ?? id)
  }
  expect(asked).toBeGreaterThan(10)
  // In each of these, the invariant class has no member that could hand out a wrong value.
  expect(unanswered.toSorted()).toEqual(['gadt-skolem', 'heterogeneous-map', 'variance-of-ordered'])
}, 300_000)
