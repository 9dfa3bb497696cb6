import fc from 'fast-check'
import { expect, test } from 'vitest'
import { replayMatches } from '../../main/explain/extractors/replay'
import { scalaVersions } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

const definitions = `
case class Pair(a: Any, b: Any)
case class Row(items: Any*)
case class Box(item: Any)
object Open { def unapply(value: Any): Option[Any] = Option(value).collect { case box: Box => box.item } }
object Small { def unapply(n: Int): Boolean = n < 2 }
val Two = 2
`

// A value and a pattern each have a `text`. A pattern's `fault` is its first part that a value fails.
const joined = (parts) => parts.map(({ text }) => text).join(', ')
const built = (name, parts) => ({ name, parts, text: `${name}(${joined(parts)})` })
const number = (n) => ({ n, text: `${n}` })
const leaf = (text, takes, words) => ({
  text,
  fault: (value) => (takes(value) ? undefined : { text, words }),
})

function taking(name, parts) {
  const { text } = built(name, parts)
  const fault = (value) => {
    if (value.name !== (name === 'Open' ? 'Box' : name))
      return { text, words: name === 'Open' ? /rejected by/ : /not an instance/ }
    if (value.parts.length !== parts.length) return { text, words: /number of elements/ }
    return parts.map((part, index) => part.fault(value.parts[index])).find(Boolean)
  }
  return { text, fault }
}

function either(one, other) {
  const takes = (value) => !one.fault(value) || !other.fault(value)
  return leaf(`${one.text} | ${other.text}`, takes, /alternatives/)
}

/** A value, and patterns that mostly have its shape, so that they fail deep inside. */
function cases(depth) {
  const numbers = fc.integer({ min: 1, max: 2 }).map(number)
  const shapes = [
    ['Pair', 2],
    ['', 2],
    ['Box', 1],
    ['Some', 1],
    ['List', 1],
    ['List', 2],
    ['Row', 2],
  ]
  const values = (left) =>
    left === 0
      ? numbers
      : fc
          .constantFrom(...shapes)
          .chain(([name, count]) =>
            fc
              .array(fc.oneof(numbers, values(left - 1)), { minLength: count, maxLength: count })
              .map((parts) => built(name, parts)),
          )
  const equal = (n, text = `${n}`) =>
    leaf(text, (value) => value.n === n, /equal to|something else/)
  const simple = fc.constantFrom(
    leaf('_', () => true),
    equal(1),
    equal(2, 'Two'),
    leaf('_: Int', (value) => 'n' in value, /not an instance/),
    leaf('Small()', (value) => value.n < 2, /rejected by|not an instance/),
    either(equal(3), equal(2)),
    either(equal(1), taking('Some', [equal(1)])),
    taking('List', [equal(1)]),
    taking('Open', [equal(1)]),
    taking('Row', [equal(1)]),
  )
  const patterns = ({ name, parts }) => {
    if (!parts) return simple
    const names = fc.constantFrom(name, name === 'Box' ? 'Open' : name)
    const alike = fc.tuple(names, fc.tuple(...parts.map(patterns)))
    return fc.oneof({ arbitrary: alike.map((each) => taking(...each)), weight: 5 }, simple)
  }
  const refutable = (value) => patterns(value).filter(({ text }) => text !== '_')
  return values(depth).chain((value) =>
    fc.tuple(fc.constant(value), fc.array(refutable(value), { minLength: 3, maxLength: 3 })),
  )
}

test.each(scalaVersions)(
  'on Scala %s, a replay blames the part that failed, or none',
  async (scala) => {
    const matches = fc.sample(cases(2), { numRuns: 60, seed: 7 })
    const lines = matches.map(([value, patterns], index) => {
      const heads = patterns.map(({ text }) => `case ${text} => 1`).join('; ')
      return `def f${index}(value: Any) = value match { ${heads}; case _ => 0 }; f${index}(${value.text})`
    })
    const code = definitions + lines.join('\n')
    const { trace, diagnostics } = await typechecker.run({ code, scala }, { trace: true })
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
    const evaluations = replayMatches(trace, code).evaluations.filter(
      ({ title }) => title === 'value match',
    )
    expect(evaluations).toHaveLength(matches.length)

    const blames = evaluations.flatMap(({ moments }, index) => {
      const [value, patterns] = matches[index]
      return moments
        .filter(({ claim }) => claim.startsWith('case '))
        .flatMap(({ status, why, span }, place) =>
          status === 'fails'
            ? {
                why,
                at: code.slice(span.from, span.to),
                fault: patterns[place].fault(value),
                line: lines[index],
              }
            : [],
        )
    })
    const told = blames.filter(({ why }) => why !== 'This case does not match.')
    const isTrue = ({ why, at, fault }) =>
      at === fault.text && (fault.words.test(why) || why.endsWith('does not match.'))
    expect(told.filter((each) => !isTrue(each))).toEqual([])
    expect(told.length).toBeGreaterThan(blames.length * 0.75)
  },
)
