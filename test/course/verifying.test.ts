import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { describeProblem, loadCourse, verify } from '../../main/course'
import { createTypechecker } from '../../main/typechecker'
import { typechecker as compilers, toolchain } from '../support/typechecker'
import { adding, example, miniature, sections, solution } from './miniature'

// The miniature courses differ in a line or two, so each real answer is asked for once.
const answers = new Map()
const remembered =
  (method: 'check' | 'run' | 'probe') =>
  (...request: unknown[]) => {
    const key = JSON.stringify([method, request])
    if (!answers.has(key)) answers.set(key, compilers[method](...request))
    return answers.get(key)
  }
const typechecker = {
  check: remembered('check'),
  run: remembered('run'),
  probe: remembered('probe'),
}

async function prove(course, targets: string[] = [], options = {}, checker = typechecker) {
  const results = []
  for await (const result of verify(checker, course, targets, options)) results.push(result)
  const problems = results
    .flatMap((result) => result.problems)
    .map((problem) => describeProblem({ ...problem, file: path.basename(problem.file) }))
  return { verdicts: results.map(({ id, passed }) => [id, passed]), problems }
}

it('proves a sample of the course', async () => {
  expect(await prove(loadCourse('lessons'), ['function-variance'])).toEqual({
    verdicts: [['function-variance', true]],
    problems: [],
  })
})

describe('verify fails, with the place and what the compiler said', () => {
  const inLesson = (old: string, text: string) => ({ 'lesson.md': [[old, text]] })
  const inExercise = (old: string, text: string) => ({ 'exercise.md': [[old, text]] })
  const answer = (heading: string, ...lines: string[]) =>
    sections(`## ${heading}`, '~~~scala', ...lines, '~~~', 'Think again.')

  it.each([
    [/^lesson.md:7: .*does not compile.*not found: value x/s, example('//| compiles', 'x')],
    [/^lesson.md:7: .*declared to fail, but compiles/, example('//| fails: x', 'val a = 1')],
    [/^lesson.md:7: .*no error says that.*not found/s, example('//| fails: mismatch', 'x')],
    [/^lesson.md:7: .*no `fails` line states.*value y/s, example('//| fails: value x', 'x; y')],
    [/^lesson.md:7: .*no `warns` line states/, example('//| compiles', 'def f = { 1; 2 }')],
    [/^lesson.md:7: .*no warning says that/, example('//| warns: pure', 'val a = 1')],
    [/^lesson.md:7: .*does not print.*It printed:\n2/s, example('//| prints: 1', 'println(2)')],
    [/^lesson.md:7: .*does not throw that/, example('//| throws: MatchError', 'println(2)')],
    [/^lesson.md:7: .*throws, undeclared.*NoSuchEl/s, example('//| prints:', 'Nil.head')],
    [
      /^lesson.md:7: .*no such explanation/,
      example('//| compiles', '//| show: extractors', 'val a = 1'),
    ],
    [/^lesson.md:7: .*no verdict/, example('//| compiles', '//| libraries: zio', 'val a = 1')],
    [
      /^lesson.md:7: .*on Scala 3, does not/,
      example('//| compiles', '//| compare: 3', 'do {} while (false)'),
    ],
    [
      /^lesson.md:7: .*on Scala 3, got no verdict.*no bundled library "zio"/,
      example('//| compiles', '//| compare: 3', '//| libraries (3): zio', 'val a = 1'),
    ],
    [/^lesson.md:7: .*pasted as the answer, passes/, example('//| compiles', solution)],
    [/^lesson.md:7: There is no term `bone`/, adding('[a](term:bone)')],
    [/^lesson.md:7: There is no lesson `cat`/, adding('[a](lesson:cat)')],
    [/^lesson.md:16: .*prediction is declared to fail/, inLesson('//| compiles', '//| fails: x')],
    [/^lesson.md:4: .*`kennel` is not earlier/, inLesson('[2.13]', '[2.13]\nbuildsOn: [kennel]')],
    [/^lesson.md:4: .*teaches `not-found`/, inLesson('[2.13]', '[2.13]\nteaches: [not-found]')],
    [
      /^lesson.md:4: .*teaches `bad-luck`.*`text-for-number`/,
      inLesson('[2.13]', '[2.13]\ncauses: [bad-luck]'),
    ],
    [/^glossary.md:1: .*also defined at/, { '../glossary.md': '## Kennel\nA.\n## Kennel\nB.' }],
    [/^exercise.md:3: .*starter does not fail as stated/, inExercise('misses: Widens', 'fails: x')],
    [/^exercise.md:3: .*starter passes already/, { 'starter.scala': `${solution}// Kennel[A]` }],
    [
      /^solution.scala:1: .*does not pass.*The dog is gone/s,
      { 'solution.scala': [['List(guest)', 'Nil']] },
    ],
    [/^exercise.md:37: .*sound answer does not pass/, answer('Sound: none', 'class Kennel')],
    [/^exercise.md:37: .*wrong answer passes/, answer('Wrong: right', '//| uses: :List', solution)],
    [
      /^exercise.md:28: .*does not fail as stated/,
      inExercise('fails: contravariant', 'fails: invariant'),
    ],
    [
      /^exercise.md:37: .*draws the hint of "minus"/,
      answer('Wrong: twin', '//| fails: contravariant', 'trait Kennel[-A] { def one: A }'),
    ],
    [
      /^exercise.md:3: .*An empty answer passes/,
      {
        'exercise.md': [
          [
            'Kennel[Animal] = new Kennel[Dog](new Dog)\nassert(kennel.guests',
            'Int = 1\nassert(List(1)',
          ],
          ['val kennel: Kennel[Dog] = new', 'val kennel: Int = "" //'],
          ['required: Kennel[Dog]', 'required: Int'],
        ],
      },
    ],
  ])('%s', async (expected, changes) => {
    const { verdicts, problems } = await prove(miniature(changes).course)
    expect(problems).toContainEqual(expect.stringMatching(expected))
    expect(verdicts.map(([, passed]) => passed)).toContain(false)
  })

  it('when a misspelt or hidden name is not reported as just that', async () => {
    const withoutOutline = {
      ...typechecker,
      async probe(...request) {
        const { compilation, ...rest } = await typechecker.probe(...request)
        const facts = { ...compilation.facts, definitions: [] }
        return { ...rest, compilation: { ...compilation, facts } }
      },
    }
    const { problems } = await prove(miniature().course, [], {}, withoutOutline)
    expect(problems).toEqual([
      expect.stringMatching(/^solution.scala:1: .*spelt `Kennell`, is not told just that/),
      expect.stringMatching(/^solution.scala:1: .*inside an object, is not told just that/),
    ])
  })

  it('when no compiler starts', async () => {
    const broken = createTypechecker({
      toolchain: { ...toolchain, java: 'no-java' },
      cacheFolders: [],
    })
    const { verdicts, problems } = await prove(miniature().course, [], {}, broken)
    await broken.close()
    expect(verdicts).toEqual([['kennel', false]])
    expect(problems).toContainEqual(expect.stringContaining('got no verdict'))
  })
})

describe('verify', () => {
  const passed = { verdicts: [['kennel', true]], problems: [] }

  it('takes ids and folders, in the course or outside it', async () => {
    const { course, folder, lessonFolder } = miniature()
    const targets = ['kennel', 'pets', folder, path.dirname(lessonFolder), lessonFolder]
    expect(await prove(course, targets)).toEqual(passed)
    for (const target of targets.slice(2))
      expect(await prove(loadCourse('lessons'), [target])).toEqual(passed)
    await expect(prove(course, ['cat'])).rejects.toThrow('"cat" is neither a lesson')
    await expect(prove(course, ['docs'])).rejects.toThrow('There are no lessons in the folder')
  })

  it('checks and runs each piece of code once, though two versions compare it', async () => {
    const compared = example('//| prints: 1', '//| compare: 2', 'println(1)')['lesson.md']
    const { course } = miniature({ 'lesson.md': [['[2.13]', '[2.13, 2.12]'], ...compared] })
    const asked = []
    const noting =
      (method: 'check' | 'run') =>
      (...request: unknown[]) => {
        asked.push(JSON.stringify([method, request]))
        return typechecker[method](...request)
      }
    const checker = { ...typechecker, check: noting('check'), run: noting('run') }
    expect((await prove(course, [], {}, checker)).problems).toEqual([])
    expect(asked.filter((one) => one.includes('println(1)'))).toHaveLength(4)
    expect(asked).toEqual([...new Set(asked)])
  })

  it('lets an outside lesson link into the course', async () => {
    const { lessonFolder } = miniature({
      '../chapter.md': null,
      'lesson.md': [['term:kennel', 'lesson:function-variance']],
    })
    expect(await prove(loadCourse('lessons'), [lessonFolder])).toEqual(passed)
  })

  it('proves one chapter while another is half written', async () => {
    const { course } = miniature({
      '../../course.yaml': [['[pets]', '[wild, pets]']],
      '../../wild/chapter.md': '---\ntitle: Wild\nlessons: [wolf]\n---\nGrr.',
      '../../wild/wolf/lesson.md': '---\ntitle: [',
    })
    expect(await prove(course, ['pets'])).toEqual(passed)
    expect((await prove(course)).verdicts).toEqual([['wolf', false], ...passed.verdicts])
  })

  it('can report what is not written yet without failing', async () => {
    const { course } = miniature(adding('[a](lesson:cat)'))
    expect(await prove(course, [], { allowMissing: true })).toEqual({
      ...passed,
      problems: ['lesson.md:7: There is no lesson `cat`.'],
    })
  })
})

it('fails for a message without plain words only when asked to', async () => {
  const code = '@annotation.compileTimeOnly("not today") def f = 1; f'
  const { course } = miniature(example('//| fails: not today', code))
  const unworded = async (options) =>
    (await prove(course, [], options)).problems.filter((one) => one.includes('has no kind'))
  expect(await unworded({})).toEqual([])
  expect(await unworded({ requirePlain: true })).toEqual([
    expect.stringMatching(/^lesson.md:7: .*not today/s),
  ])
})
