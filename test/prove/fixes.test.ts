import { describe, expect, it } from 'vitest'
import { proveFixes } from '../../main/prove/fixes'
import { Trials } from '../../main/prove/trials'
import { fixesOf, outputOf } from '../support/fixes'
import { typechecker } from '../support/typechecker'

const animals = 'class Animal\nclass Cat extends Animal\n'
const boxed = `${animals}class Box[T](val item: T)\nval cats = new Box(new Cat)\nval all: Box[Animal] = cats\n`
const covariant = 'Make `T` covariant: `Box[+T]`'
const titles = (fixes) => fixes.map(({ title }) => title)

describe.each(['2.13', '3'] as const)('proving on Scala %s', (scala) => {
  /** The verdict on putting `insert` in the place of `old`, to mend the first diagnostic. */
  async function trial(code: string, old: string, insert: string) {
    const { diagnostics } = await typechecker.check({ code, scala })
    const from = code.indexOf(old)
    const trials = new Trials(typechecker, { code, scala }, diagnostics)
    return trials.attempt([{ from, to: from + old.length, insert }], [0])
  }

  it('gives a follow-up the facts about patterns, though the same code was tried without them', async () => {
    const code = 'val n = Option(1) match { case Some(i) => i; case None => "0" }'
    const edits = [{ from: code.indexOf('"0"'), to: code.indexOf('"0"') + 3, insert: '0' }]
    const trials = new Trials(typechecker, { code, scala }, [])
    await trials.attempt(edits, [])
    let facts
    const next = (compilation) => void (facts = compilation.facts)
    await trials.complete({ title: '', meaning: '', edits, next })
    expect(facts.extractors).not.toHaveLength(0)
  })

  it('offers a change that compiles', async () => {
    const code = `${boxed}println("done")`
    const [fix] = await fixesOf(scala, code)
    expect(fix?.code).toBe(code.replace('Box[T]', 'Box[+T]'))
    expect(await outputOf(scala, fix)).toBe('done\n')
  })

  it('fails an edit that keeps the error, or brings another error or a warning', async () => {
    const code = 'val n: Int = "one"'
    expect(await trial(code, '"one"', '1')).toBe('passed')
    expect(await trial(code, '"one"', '"two"')).toBe('failed')
    expect(await trial(code, '"one"', '1 +')).toBe('failed')
    expect(await trial(code, '"one"', 'Option(1) match { case Some(i) => i }')).toBe('failed')
  })

  it('does not take another error with the same words for the mended one', async () => {
    const code = 'val a: Int = "x"\nval b: Int = "x"'
    expect(await trial(code, '"x"', '{\n  1\n}')).toBe('unfinished')
    expect(await trial(code, 'b: Int', 'b: String')).toBe('failed')
  })

  it('lets a warning stay that was there before', async () => {
    const code =
      'def f(o: Option[Int]) = o match { case Some(i) => i }\ndef g(o: Option[Int]) = o match { case Some(i) => i }'
    expect(await trial(code, '=> i }', '=> i\n  case None => 0 }')).toBe('passed')
  })

  it('proves a fix beside another error, in the phases that this error hides', async () => {
    const other = 'val n: Int = List("a") -> 1\n'
    expect(titles(await fixesOf(scala, boxed + other))).toContain(covariant)
    // Scala 2 checks variance only once the typer has found no error.
    const unsound = boxed.replace(
      '(val item: T)',
      '(val item: T) extends Comparable[T] { def compareTo(t: T) = 0 }',
    )
    const offered = titles(await fixesOf(scala, unsound + other))
    expect(offered).not.toContainEqual(expect.stringContaining('covariant'))
    expect(offered).toContainEqual(expect.stringContaining('<: Animal'))
  })

  it('shows nothing that lets a later phase object', async () => {
    expect(
      await fixesOf(scala, `${boxed}class Odd extends Animal { override def nothing = 1 }`),
    ).toEqual([])
  })

  it('lists one fix with each error that it mends', async () => {
    const code = `${boxed}def show(box: Box[Animal]) = box.item\nshow(cats)`
    const { fixes } = await proveFixes(typechecker, { code, scala })
    expect(fixes.slice(0, 2).map(({ diagnostic, fix }) => [diagnostic, fix.title])).toEqual([
      [0, covariant],
      [1, covariant],
    ])
  })

  it('compiles with the given code and the options', async () => {
    const given = [{ name: 'given.scala', text: animals }]
    expect(titles(await fixesOf(scala, boxed.replace(animals, ''), { given }))).toContain(covariant)
    const code = 'class Cell[+T](var item: T)'
    const options = [scala === '3' ? '-Wunused:privates' : '-Wunused:privates,params']
    expect(titles(await fixesOf(scala, code)).join()).toContain('private')
    expect(titles(await fixesOf(scala, code, { options })).join()).not.toContain('private')
  })
})

it('tells of each fix as it is proved, and compiles no more once it is cancelled', async () => {
  const abort = new AbortController()
  const events: string[] = []
  const watched = {
    check: (snippet, request) => (events.push('check'), typechecker.check(snippet, request)),
  }
  const onFix = () => (events.push('fix'), abort.abort())
  const result = await proveFixes(
    watched,
    { code: boxed, scala: '2.13' },
    { signal: abort.signal, onFix },
  )
  expect(events).toEqual(['check', 'check', 'fix'])
  expect(result).toMatchObject({ fixes: [{ fix: { title: covariant } }], failures: [] })
})

it('says why there are no fixes if the compiler gives no verdict', async () => {
  const result = await proveFixes(typechecker, {
    code: boxed,
    scala: '2.13',
    libraries: ['absent'],
  })
  expect(result).toEqual({ fixes: [], failures: [expect.stringContaining('absent')] })
})

it('says why fixes may be missing if the bridge failed to gather some facts', async () => {
  const check = async (snippet, request) => ({
    ...(await typechecker.check(snippet, request)),
    facts: {},
    failedTopics: [{ topic: 'variance', reason: 'It broke.' }],
  })
  const result = await proveFixes({ check }, { code: boxed, scala: '2.13' })
  expect(result).toEqual({ fixes: [], failures: ['It broke.'] })
})
