import { expect, test } from 'vitest'
import { explain, explainedTopics } from '../../../main/explain'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { commonOptions } from '../../../renderer/playground/options'
import { agreementOf } from '../../../renderer/workbench/agreement'
import { explainRefusal, optionsLackedIn } from '../../../renderer/workbench/options'
import { typechecker } from '../../support/typechecker'

async function feedbackOn(snippet) {
  const compilation = await typechecker.check(snippet, { topics: explainedTopics })
  return { ...compilation, ...explain(compilation, snippet.code) }
}
const answersTo = (code: string) =>
  Promise.all(
    scalaVersions.map(async (scala) => ({ scala, feedback: await feedbackOn({ code, scala }) })),
  )

test.each([
  ['val m = Map(1 -> "a")\nval c = classOf[String].getSuperclass', false, 'All three accept it.'],
  ['val n: Int = "a"', false, 'All three reject it.'],
  ['val n = "1".toIntOption', true, 'Scala 2.13 and 3 accept it. Scala 2.12 rejects it.'],
  [
    'val a = 1\nval b = if (a > 0) 1 else "x"',
    true,
    'All three accept it. On line 2, Scala 2.12 and 2.13 infer `Any`; Scala 3 infers `Int | String`.',
  ],
  [
    'val s: Any = Stream(1)',
    true,
    'All three accept it. Scala 2.12 gives no warning; Scala 2.13 and 3 warn on line 1.',
  ],
  [
    'val n = "1".toIntOption\nval s: String = 1',
    true,
    'All three reject it. The errors are on lines 1 and 2 in Scala 2.12; on line 2 in Scala 2.13 and 3.',
  ],
  [
    'val n: Int = "1".toIntOption',
    true,
    'All three reject it. The errors differ: Scala 2.12 gives one kind, Scala 2.13 and 3 another.',
  ],
])('%j', async (code, differ, said) => {
  const agreement = agreementOf(code, await answersTo(code))
  expect([agreement.differ, agreement.sentences.join(' ')]).toEqual([differ, said])
})

test('runs are compared, but not a stopped one, nor a compiler without a verdict', async () => {
  const answers = await answersTo('')
  const after = (...runs) =>
    agreementOf(
      '',
      answers.map((each, index) => ({ ...each, execution: runs[index] })),
    ).sentences.at(-1)
  const [a, b] = ['a', 'b'].map((output) => ({ outcome: 'finished', output }))
  expect(after(a, a, a)).toBe('All three print the same.')
  expect(after(a, b, b)).toBe(
    'The runs differ: Scala 2.12 gives one result, Scala 2.13 and 3 another.',
  )
  expect(after({ ...a, outcome: 'stopped' }, b, b)).toBe('Scala 2.13 and 3 print the same.')
  expect(agreementOf('', [{ scala: '2.12' }, ...answers.slice(1)])).toEqual({
    differ: false,
    sentences: ['Scala 2.13 and 3 accept it.', 'Scala 2.12 gives no answer.'],
  })
})

test.each(scalaVersions)('Scala %s takes every option that is offered for it', async (scala) => {
  const options = Object.keys(commonOptions).filter((name) =>
    commonOptions[name].scala.includes(scala),
  )
  expect(await typechecker.check({ code: '', scala, options })).toMatchObject({
    outcome: 'accepted',
    diagnostics: [],
  })
})

test.each([
  ['2.13', '-Ypartial-unification'],
  ['2.12', '-language:strictEquality'],
  ['3', '-Xsource:3'],
])('Scala %s is found to lack %s', async (scala, option) => {
  const options = ['-feature', option]
  expect(optionsLackedIn(await feedbackOn({ code: '', scala, options }), options)).toEqual([option])
})

test('an option without its value is refused, not taken for unknown', async () => {
  const feedback = await feedbackOn({ code: '', scala: '2.13', options: ['-release'] })
  expect(optionsLackedIn(feedback, ['-release'])).toEqual([])
  expect(explainRefusal('2.13', feedback)).toMatch(/^Scala 2.13 rejects the options: Usage/)
})
