import { describe, expect, test } from 'vitest'
import { describeDesugaring } from '../../main/cli/describe'
import { explainDesugaring } from '../../main/explain/desugaring'
import { typechecker } from '../support/typechecker'
import { broken, everyday, onlyScala2, onlyScala3, tangled } from './desugaring-samples'

const snippetOf = (code, scala) => ({ code, scala, options: [], libraries: [] })

async function explained(code, scala, outcome = 'accepted') {
  const compilation = await typechecker.check(snippetOf(code, scala), { topics: ['desugaring'] })
  expect(compilation.outcome).toBe(outcome)
  expect(compilation.failedTopics ?? []).toEqual([])
  return explainDesugaring(compilation, code)
}

function outline(code, explanations) {
  const marked = ({ from, to }) => code.slice(from, to).replace(/\s+/g, ' ')
  const lines = (step, indent) => [
    `${indent}«${marked(step.span)}» ${step.claim}: ${step.why}`,
    ...step.steps.flatMap((each) => lines(each, `${indent}  `)),
  ]
  return explanations
    .flatMap(({ line, root }) => [
      `${line}: ${root.claim}`,
      ...root.steps.flatMap((step) => lines(step, '    ')),
    ])
    .join('\n')
}

function withRewritings(code, explanations) {
  return explanations.reduceRight((text, { line, span, root }) => {
    const margin = /^ */.exec(code.split('\n')[line - 1])?.[0]
    const claim = root.claim.replaceAll('\n', `\n${margin}`)
    return text.slice(0, span.from) + claim + text.slice(span.to)
  }, code)
}

describe.each(['2.12', '2.13', '3'])('Scala %s', (scala) => {
  const own = scala === '3' ? onlyScala3 : onlyScala2

  test('each shorthand is written out, with a step that marks its code', async () => {
    const code = everyday + own
    expect(outline(code, await explained(code, scala))).toMatchSnapshot()
  })

  test('code that does not compile is still written out, without the routine lines', async () => {
    const explanations = await explained(broken, scala, 'rejected')
    expect(describeDesugaring('Broken.scala', explanations)).toMatchSnapshot()
  })

  test('the rewritten code prints what the original does', async () => {
    const code = everyday + own + tangled
    const explanations = await explained(code, scala)
    expect(explanations.length).toBeGreaterThan(60)
    const original = await typechecker.run(snippetOf(code, scala))
    const rewritten = await typechecker.run(snippetOf(withRewritings(code, explanations), scala))
    expect(rewritten.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
    expect([original.outcome, rewritten.outcome]).toEqual(['finished', 'finished'])
    expect(rewritten.output).toBe(original.output)
  })

  test('code without shorthands has nothing to explain', async () => {
    const code = `case class Pet(name: String)
val pet = Pet.apply("Tom")
val ages = new Array[Int](1)
ages.update(0, pet.name.length.+(1))
List.apply[Int](1).foreach[Unit](n => println(n))
pet match { case Pet("a" | "b") => (); case _ => () }`
    expect(await explained(code, scala)).toEqual([])
  })
})
