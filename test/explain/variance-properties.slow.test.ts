import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { allowedVariances } from '../../main/explain/variance/positions'
import type { Derivation } from '../../main/typechecker/facts/derivation'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

const seed = Number(process.env.TYPETUTOR_SEED ?? 1859)

const prelude = [
  'class Animal; class Cat extends Animal; class Dog extends Animal; trait Pet',
  'class Tabby extends Cat with Pet',
  'trait Out[+A]; trait In[-A]; trait Cell[A] extends Out[A] with In[A]',
  'type Handler[A] = In[A] => Out[A]; type Source[+A] = Out[A]; type Tame <: Cat',
].join('; ')

/** Scala 2 stops reporting at 100 errors, and a line may have several. */
const linesAtOnce = 40

/** Each line is its own question to the compiler. */
async function ask(scala: ScalaVersion, lines: string[]) {
  const answers = []
  for (let start = 0; start < lines.length; start += linesAtOnce) {
    answers.push(...(await askAtOnce(scala, lines.slice(start, start + linesAtOnce))))
  }
  return answers
}

async function askAtOnce(scala: ScalaVersion, lines: string[]) {
  const code = [prelude, ...lines].join('\n')
  const compilation = await typechecker.check({ code, scala }, { topics: ['variance'] })
  expect(compilation.reason).toBeUndefined()
  expect(compilation.failedTopics ?? []).toEqual([])
  const errors = compilation.diagnostics.filter(({ severity }) => severity === 'error')
  const facts = (compilation.facts.variance ?? []).map((fact) => ({
    fact,
    line: code.slice(0, fact.span.from).split('\n').length,
  }))
  return lines.map((text, index) => ({
    text,
    errors: errors.filter(({ line }) => line === index + 2).map(({ message }) => message),
    facts: facts.filter(({ line }) => line === index + 2).map(({ fact }) => fact),
  }))
}

/** Mostly two types of one build, since unrelated ones fail at the first step. */
function pairsOfTypes(scala: ScalaVersion, depth: number): fc.Arbitrary<[string, string]> {
  const leaf = fc.constantFrom('Animal', 'Cat', 'Cat', 'Tabby', 'Dog', 'Tame', 'Any', 'Nothing')
  const leaves = fc.oneof(
    fc.tuple(leaf, leaf),
    leaf.map((each): [string, string] => [each, each]),
  )
  if (depth === 0) return leaves
  const any = scala === '3' ? '?' : '_'
  const families = [
    ['Out[$1]', 'Cell[$1]', 'Source[$1]', `Out[${any} <: $1]`],
    ['In[$1]', 'Cell[$1]'],
    ['Cell[$1]', `Cell[${any} <: $1]`, `Cell[${any} >: $1]`],
    ['List[$1]', 'Seq[$1]'],
    ['Map[$1, $2]'],
    ['(($1) => $2)'],
    ['($1, $2)'],
    ['Handler[$1]', '(In[$1] => Out[$2])'],
    scala === '3' ? ['($1 & Pet)', '($1 | $2)', '$1'] : ['(Out[$1] with Pet)', 'Out[$1]'],
  ]
  const builds = fc
    .constantFrom(...families)
    .chain((family) => fc.tuple(fc.constantFrom(...family), fc.constantFrom(...family)))
  const inner = fc.oneof(leaves, pairsOfTypes(scala, depth - 1))
  return fc.tuple(builds, inner, inner).map(([build, first, second]) => {
    const side = (at: 0 | 1) => build[at].replace('$1', first[at]).replace('$2', second[at])
    return [side(0), side(1)]
  })
}

const stepsOf = (step: Derivation): Derivation[] => [step, ...step.premises.flatMap(stepsOf)]
const claimOf = ({ found, required }: Derivation) => `${found.text} <: ${required.text}`

function verdictFromPremises({ rule, premises }: Derivation) {
  if (['same', 'top', 'bottom', 'extends'].includes(rule)) return true
  if (premises.length === 0) return rule === 'untraced' ? 'untraced' : false
  const needsOne = rule === 'required-union' || rule === 'found-intersection'
  return needsOne ? premises.some(({ holds }) => holds) : premises.every(({ holds }) => holds)
}

const members = [
  'def m: @',
  'def m(x: @): Unit',
  'def m(x: => @, y: Int*): A',
  'def m(x: @*): Unit',
  'val m: @',
  'var m: @',
  'def m[B >: @](x: B): B',
  'def m[B <: @](x: B): B',
  'type M = @',
  'type M <: @',
  'type M >: @',
  'private[this] var m: @ = ???',
  'private var m: @ = ???',
  'private def m(x: @): Unit = ()',
  'protected def m(x: @): Unit',
  'protected[this] def m(x: @): Unit',
  'private[this] type M = @; def m: M = ???',
  'def m(x: Out[@] @annotation.unchecked.uncheckedVariance): Unit',
  'def m = (x: @) => 1',
  'def m: Int = { def local(x: @): A = ???; 1 }',
  'trait Inner extends Out[@]',
  'class Inner(x: @)',
  'case class Inner(x: @)',
  'trait Inner[B <: @]',
  'object inner { def m(x: @): Unit = () }',
].map((member) => `trait #[±A] { ${member} }`)

const declarations = [
  ...members,
  'trait #[±A] extends In[@]',
  'trait #[±A, B >: @]',
  'class #[±A](x: @)',
  'class #[±A](var x: @)',
  'class #[±A](private val x: @)',
  'case class #[±A](x: @)',
  'type #[±A] = @',
]

function typesAround(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return fc.constant('A')
  const builds = fc.constantFrom(
    ...['$', '$', 'Out[$]', 'In[$]', 'In[$]', 'Cell[$]', '(($) => Int)', '(Int => $)', '($, Int)'],
    ...[
      'Source[$]',
      'Handler[$]',
      'Cell[_ <: $]',
      'Cell[_ >: $]',
      '(Pet { def f: $ })',
      '(Pet { type T >: $ })',
    ],
  )
  return fc.tuple(builds, typesAround(depth - 1)).map(([build, part]) => build.replace('$', part))
}

describe.each(scalaVersions)('on Scala %s', (scala) => {
  test('a derivation has the verdict of the compiler, and so has each of its steps', async () => {
    const pairs = fc.sample(pairsOfTypes(scala, 3), { seed, numRuns: 120 })
    // The second elements rest on variance, so that accepted lines are derived too.
    const answers = await ask(
      scala,
      pairs.map(
        ([found, required], n) => `def p${n}(x: (${found}, Cat)): (${required}, Animal) = x`,
      ),
    )
    const steps = answers.flatMap(({ text, errors, facts }) => {
      const derivations = facts.flatMap((fact) =>
        fact.kind === 'comparison' ? [fact.derivation] : [],
      )
      expect(
        derivations.map(({ holds }) => holds),
        text,
      ).toEqual([errors.length === 0])
      return derivations.flatMap(stepsOf)
    })
    expect(answers.filter(({ errors }) => errors.length === 0).length).toBeGreaterThan(15)
    for (const step of steps) expect(verdictFromPremises(step), claimOf(step)).toBe(step.holds)

    // Each claim goes back as it is printed. `Out` keeps conversions out of the verdict.
    const claims = [...new Map(steps.map((step) => [claimOf(step), step])).values()]
    const verdicts = await ask(
      scala,
      claims.map(
        ({ found, required }, n) => `def q${n}(x: Out[${found.text}]): Out[${required.text}] = x`,
      ),
    )
    expect(verdicts.map(({ text, errors }) => [text, errors.length === 0])).toEqual(
      verdicts.map(({ text }, n) => [text, claims[n]?.holds]),
    )
  })

  test('a parameter could have just those variances that the compiler accepts', async () => {
    const types = fc.sample(typesAround(2), { seed, numRuns: declarations.length * 2 })
    const lines = [...declarations.map(() => 'A'), ...types].flatMap((type, n) =>
      ['+', '-'].map((sign, at) =>
        (declarations[n % declarations.length] ?? '')
          .replace('#', `T${n}x${at}`)
          .replace('±', sign)
          .replace('@', type),
      ),
    )
    const answers = await ask(scala, lines)
    const disagreements = answers.filter(({ text, errors, facts }) => {
      // Scala 2 checks these on their own as well, which the tutor leaves unexplained.
      const isCheckedTwice = /Pet \{|extends .*\[_/.test(text)
      if (scala !== '3' && isCheckedTwice && errors.length > 0) return false
      const use = facts.find((fact) => fact.kind === 'parameter')
      return (use && allowedVariances(use)?.includes(use.declared)) !== (errors.length === 0)
    })
    expect(disagreements.map(({ text, errors }) => [text, ...errors].join(' // '))).toEqual([])
  })
})
