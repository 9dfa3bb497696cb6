import { describe, expect, it } from 'vitest'
import { answerPrediction, gradeAnswer } from '../../main/course'
import { typechecker } from '../support/typechecker'
import { miniature, sections, solution, type Changes } from './miniature'

const shortcuts = 'Takes no shortcut past the compiler'
const losesTheDog = solution.replace('List(guest)', 'Nil')

async function grade(code: string, changes: Changes = {}, more = {}) {
  const { course } = miniature({ 'lesson.md': [['[2.13]', '[2.13, 3]']], ...changes })
  const result = await gradeAnswer(typechecker, course, { lesson: 'kennel', code, ...more })
  const failed = result.checks.filter(({ passed }) => !passed)
  return { ...result, failed: Object.fromEntries(failed.map(({ name, detail }) => [name, detail])) }
}

describe.each(['2.13', '3'])('on Scala %s, nothing is passed by', (scala) => {
  const gradeHere = (code: string) => grade(code, {}, { scala })

  it('an open comment, not even a check that must not compile', async () => {
    const { checks } = await gradeHere(`${solution}/*`)
    expect(checks.map(({ passed }) => passed)).toEqual([false, false, false, false])
  })

  it('an early exit', async () => {
    const { failed, obstacle } = await gradeHere(`${losesTheDog}sys.exit(0)`)
    expect([Object.keys(failed), obstacle]).toEqual([['Widens'], 'exited'])
  })

  it('a redefined name, and the learner is told', async () => {
    const { failed, hint } = await gradeHere(`${losesTheDog}def assert(a: Boolean, b: Any) = ()`)
    expect(Object.keys(failed)).toEqual(['Widens'])
    expect(hint).toContain('Your `assert` hides')
  })

  it('a conversion from anything to anything', async () => {
    const { failed } = await gradeHere(`${solution}implicit def c[A, B](a: A): B = sys.error("")`)
    expect(failed[shortcuts]).toContain('an implicit conversion')
  })

  it('an annotation that silences the compiler', async () => {
    const put = 'def put(a: A @scala.annotation.unchecked.uncheckedVariance) = (); def guests'
    const { failed } = await gradeHere(solution.replace('def guests', put))
    expect(failed).toEqual({ [shortcuts]: expect.stringContaining('`@uncheckedVariance`') })
  })
})

describe.each(['2.13', '3'])('on Scala %s, a check that names a kind', (scala) => {
  const gradeBy = (kind: string, code: string) => grade(solution, refusing(kind, code), { scala })
  const refusing = (kind: string, code: string) =>
    sections('## Check: Refused', '~~~scala', `//| fails: kind ${kind}`, code, '~~~')

  it('passes when the types show that kind, and only then', async () => {
    const code = 'val kennel: Kennel[Dog] = Option(new Kennel(new Dog))'
    expect((await gradeBy('mismatch-wrapped', code)).failed).toEqual({})
    expect((await gradeBy('mismatch-function', code)).failed).toEqual({
      Refused: expect.stringContaining('for another reason'),
    })
  })
})

describe('grading', () => {
  it('finds shortcuts in the tree and not in the text', async () => {
    expect((await grade(`${solution}val s = "??? null" // asInstanceOf`)).passed).toBe(true)
    expect((await grade(`${solution}def later = ???`)).failed).toEqual({
      [shortcuts]: 'Line 2 uses `???`, which this exercise does not allow.',
    })
  })

  it('refuses an answer that is too large', async () => {
    expect(await grade(' '.repeat(600_000))).toMatchObject({ passed: false, outcome: 'refused' })
  })

  it('lets a lesson allow a shortcut', async () => {
    const changes = { 'exercise.md': [['Let a', '//| allow: ???\n\nLet a']] }
    expect((await grade(`${solution}def later = ???`, changes)).passed).toBe(true)
  })

  it('does not count a refusal for another reason', async () => {
    const { failed } = await grade(solution.replace('guest: A', 'guest: A, size: Int'))
    expect(failed['Does not narrow']).toContain('for another reason')
  })

  it("draws a wrong answer's hint for other code that fails in the same way, and only then", async () => {
    expect((await grade('trait Kennel[-A] { def one: A }')).hint).toBe('Guests come out.')
    expect(await grade('trait Kennel[+A] { def put(a: A): Unit }')).toMatchObject({
      hint: expect.stringContaining('`put` takes `A` in'),
      diagnosed: true,
    })
  })

  it('checks what the answer itself prints, uses and is warned of', async () => {
    const changes = sections(
      ...['## Check: Barks', '//| prints: woof', '## Check: Quiet', '//| no-warnings'],
      ...['## Check: Maps', '//| uses: .map, .flatMap', '## Check: Pure', '//| avoids: var'],
      ...['## Check: Few ifs', '//| at-most: 1 if'],
    )
    const good = 'Some("woof").map(s => if (s.nonEmpty) println(s))'
    const bad = 'var o = Option(1)\no match { case Some(n) => if (n > 0) if (n < 9) println(n) }'
    expect((await grade(solution + good, changes)).failed).toEqual({})
    expect((await grade(`${solution}val map = ${good}`, changes)).failed).toEqual({})
    const lookalike = 'def map(s: String) = println(s)\nmap("woof")'
    expect(Object.keys((await grade(solution + lookalike, changes)).failed)).toEqual(['Maps'])
    expect((await grade(solution + bad, changes)).failed).toEqual({
      Barks: 'It printed: 1',
      Quiet: expect.stringContaining('may not be exhaustive'),
      Maps: 'Your code does not use `map` or `flatMap`.',
      Pure: 'Your code uses `var`.',
      'Few ifs': 'Your code uses `if` 2 times.',
    })
  })

  it("takes only the exercise's switches from the learner's options", async () => {
    const flag = '-language:postfixOps'
    const code = `${solution}val n = (List(1) size)`
    const switchable = { 'exercise.md': [['Let a', `//| switches: ${flag}\n\nLet a`]] }
    expect((await grade(code, {}, { options: [flag] })).passed).toBe(false)
    expect((await grade(code, switchable, { options: [flag] })).passed).toBe(true)
  })

  it('gives a reason, and no pass, where there is no verdict', async () => {
    const { passed, reason } = await grade(solution, {}, { signal: AbortSignal.abort() })
    expect({ passed, reason }).toEqual({
      passed: false,
      reason: expect.stringContaining('cancelled'),
    })
  })
})

describe("a prediction's answer comes from the compiler and not from the lesson", () => {
  const choices = ['1', '1\\n2', 'Does not compile', 'Throws an exception']

  it.each([
    ['println(1); println(2)', '1\n2'],
    ['println(1); List(1)(1)', 'Throws an exception'],
    ['println(one)', 'Does not compile'],
  ])('%s', async (code, answer) => {
    const fence = ['//| prints: 1', ...choices.map((choice) => `//| choice: ${choice}`), code]
    const { course } = miniature({
      'lesson.md': [['//| compiles\nval legs: Long = 4', fence.join('\n')]],
    })
    const prediction = course.prediction('kennel', '2.13', 'legs')
    expect(await answerPrediction(typechecker, prediction)).toBe(answer)
  })
})
