import { describe, expect, it } from 'vitest'
import { gradeAnswer, loadCourse } from '../../main/course'
import { asIfTimedOut } from '../../main/course/verifying/obstacles'
import { changeLimits } from '../support/limits'
import { typechecker } from '../support/typechecker'
import { miniature, sections, solution as kennel, type Changes } from './miniature'

const course = loadCourse('lessons')
const lesson = 'reading-the-feedback'
const solution = course.solution(lesson, '2.13')

/** What the learner is told besides the marks. */
function told({ passed, hint, checks }) {
  return { passed, hint, details: checks.flatMap(({ detail }) => detail ?? []) }
}
const only = (hint: RegExp) => ({ passed: false, hint: expect.stringMatching(hint), details: [] })

describe.each(['2.13', '3'])('on Scala %s, the learner is told of nothing else', (scala) => {
  const grade = async (code: string) =>
    told(await gradeAnswer(typechecker, course, { lesson, scala, code }))
  const labelled = (body: string) => solution.replace('name.toUpperCase', body)
  const printedIn = (start: string) => solution.replace(/println.*/, `${start} $& }`)

  it.each([
    [/`label`.*`lable`/, solution.replace('label', 'lable')],
    [/`price`.*`Price`/, solution.replaceAll('price', 'Price')],
    [/`label`.*does not define/, solution.replace('label', 'shout')],
    [/inside `object Main`/, `object Main {\n${solution}}`],
    [/inside `object Main`/, `object Main {\ndef main(args: Array[String]) = {\n${solution}}}`],
    [/not start `object Main`/, printedIn('object Main { def main(all: Array[String]): Unit =')],
    [/not start `object Till`/, printedIn('object Till extends App {')],
    ...(scala === '3' ? [[/not start `def till`/, printedIn('@main def till(): Unit = {')]] : []),
    [/`label` is private/, solution.replace('def label', 'private def label')],
    [/`price` and `label`.*does not define/, '// Later.'],
    [/“Labels are in capitals”.*StackOverflowError/, labelled('label(name) + ""')],
    [/too much.*“Labels are in capitals”/, labelled('{ while (true) println(name * 99); name }')],
    [/ended the program/, `sys.exit(0)\n${solution}`],
    [/Line 1 threw .*ArithmeticException/, `val none = 1 / "".length\n${solution}`],
  ])('than %s', async (hint, code) => {
    expect(await grade(code)).toEqual(only(hint))
  })

  it.each([
    [/was stopped after 2 seconds, before the checks/, `${solution}while (true) Thread.sleep(50)`],
    [/after 2 seconds.*“Labels are in capitals”/, labelled('{ Thread.sleep(999999); name }')],
  ])('than that it %s', async (hint, code) => {
    const restore = changeLimits({ runMs: 2000 })
    expect(await grade(code).finally(restore)).toEqual(only(hint))
  })

  it('than that a check does not compile, where the hint is about what it computes', async () => {
    const takesText = solution.replace('Int', 'String').replace('* buns', '* buns.toInt')
    expect(await grade(takesText.replace('4', '"4"'))).toEqual({
      passed: false,
      hint: expect.stringMatching(/does not compile with your code.*`price` needs `String`/),
      details: [expect.stringMatching(/^This check does not compile with your code: .*String/s)],
    })
    expect((await grade(labelled('name.toUpperCase + "!"'))).hint).toBeUndefined()
  })

  async function inKennel(code: string, changes: Changes = {}) {
    const { course } = miniature({ 'lesson.md': [['[2.13]', '[2.13, 3]']], ...changes })
    return told(await gradeAnswer(typechecker, course, { lesson: 'kennel', scala, code }))
  }
  const wrong = (code: string, hint: string) =>
    sections('## Wrong: another', '~~~scala', '//| misses: Widens', code, '~~~', hint)
  const invariant = wrong(kennel.replace('+', ''), 'Add a plus.')

  it('than a misspelt method, field or class', async () => {
    const withField = 'class Kennel[+A](guest: A, val guests: List[Int] = List(1))'
    const asField = { ...invariant, 'solution.scala': withField }
    const near = only(/`guests`.*`gests`/)
    expect(await inKennel(kennel.replace('guests', 'gests'), invariant)).toEqual(near)
    expect(await inKennel(withField.replace('guests', 'gests'), asField)).toEqual(near)
    expect(await inKennel(kennel.replace('Kennel', 'Kenel'), invariant)).toEqual(
      only(/`Kennel`.*`Kenel`/),
    )
  })

  it('than that a class is private', async () => {
    expect(await inKennel(`private ${kennel}`, invariant)).toEqual(only(/`Kennel` is private/))
  })

  it('than the object around an instance that no check names', async () => {
    const instance = 'implicit val byName: Ordering[Dog] = Ordering.by(_.toString)\n'
    const changes = {
      'solution.scala': instance,
      'exercise.md': [
        ['Kennel[Animal] = new Kennel[Dog](new Dog)', 'List[Dog] = List(new Dog).sorted'],
        ['kennel.guests', 'kennel'],
        ['val kennel: Kennel[Dog] = new Kennel[Animal](new Animal)', 'val dog: Dog = 1'],
        ['required: Kennel[Dog]', 'required: Dog'],
        ['fails: contravariant type A', 'misses: Widens'],
      ],
    }
    expect(await inKennel(`object Main {\n${instance}}`, changes)).toEqual(only(/`object Main`/))
  })

  it('unless the check does not compile with the known wrong answer either', async () => {
    expect((await inKennel(`final ${kennel.replace('+', '')}`, invariant)).hint).toBe('Add a plus.')
  })

  it('unless a known wrong answer lacks the very same name', async () => {
    const changes = wrong('class Kennel[+A](guest: A)', 'A kennel needs its guests.')
    const hintFor = async (code: string) => (await inKennel(code, changes)).hint
    expect(await hintFor('final class Kennel[+B](dog: B)')).toBe('A kennel needs its guests.')
    expect(await hintFor(kennel.replace('Kennel', 'Pound'))).toMatch(/`Kennel`.*does not define/)
  })
})

it('the time-out that `verify` tries is reported as a real one is', async () => {
  const probes = ['assert(true)', 'val n: Int = ""', 'val n = 1'].map((code, index) => ({
    code,
    run: index === 0,
  }))
  const probe = (code: string) => typechecker.probe({ scala: '2.13', code }, probes)
  const restore = changeLimits({ runMs: 1 })
  const real = await probe('Thread.sleep(999999)').finally(restore)
  const derived = asIfTimedOut(await probe('Thread.sleep(0)'))
  const { reason, ...execution } = real.execution
  expect({ ...derived, compilation: real.compilation }).toEqual({ ...real, execution })
})

it('a check that could be tried keeps its detail while another name is not written yet', async () => {
  const code = 'def price(buns: Int) = 1.0\nprintln(price(3))'
  expect(told(await gradeAnswer(typechecker, course, { lesson, code }))).toEqual({
    passed: false,
    hint: expect.stringMatching(/`label`.*does not define/),
    details: ['Three buns cost 1.0.'],
  })
})
