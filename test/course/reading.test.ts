import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { describeProblem, loadCourse } from '../../main/course'
import { readLesson } from '../../main/course/reading/lesson'
import { adding, example, miniature, sections, type Changes } from './miniature'

const bothVersions: [string, string] = ['scala: [2.13]', 'scala: [2.13, 3]']

function examplesOf(changes: Changes, scala = '2.13') {
  const lessonEdits = [...(changes['lesson.md'] ?? []), bothVersions]
  const { course } = miniature({ ...changes, 'lesson.md': lessonEdits })
  return course.page('kennel', scala).blocks.filter(({ kind }) => kind === 'example')
}

function problemsOf(changes: Changes) {
  const { course } = miniature(changes)
  return [
    ...course.problems(),
    ...course.entries.flatMap((entry) => readLesson(entry).problems),
  ].map((problem) => describeProblem({ ...problem, file: path.basename(problem.file) }))
}

describe('the course', () => {
  it('has only lessons that can be read, on each of their versions', () => {
    const course = loadCourse('lessons')
    expect(course.entries.length).toBeGreaterThanOrEqual(7)
    const problems = [
      // Whether all that is listed exists is for `verify` to say.
      ...course.problems().filter(({ missing }) => !missing),
      ...course.entries.flatMap((entry) => readLesson(entry).problems),
    ]
    expect(problems.map(describeProblem)).toEqual([])
  })

  it('says so when it leaves out a lesson that cannot be read', () => {
    expect(miniature().course.notices()).toEqual([])
    const { course } = miniature({ 'lesson.md': 'No front matter' })
    expect(course.outline().chapters).toEqual([])
    expect(course.notices()).toEqual([expect.stringMatching(/left out.*lesson\.md:1/)])
  })

  it('derives where a lesson leads from what others build on', () => {
    const course = loadCourse('lessons')
    expect(course.page('choosing-variance').buildsOn).toContain('function-variance')
    expect(course.page('function-variance').leadsTo).toContain('choosing-variance')
  })
})

describe('a page', () => {
  it('shows values only in an example that asks for them', () => {
    const shown = (...directives: string[]) =>
      examplesOf(example('//| compiles', ...directives, 'val n = 1')).map(
        (each) => each.showsValues,
      )
    expect(shown('//| values')).toContain(true)
    expect(shown()).not.toContain(true)
  })

  it('shows the names of checks, and none of their code, the solution or any directive', () => {
    const page = miniature().course.page('kennel')
    expect(page.exercise.checks).toEqual([
      'Compiles',
      'Widens',
      'Does not narrow',
      'Takes no shortcut past the compiler',
    ])
    expect(page.exercise.hints[2]).toBe('<p>Add a plus.</p>\n')
    expect(JSON.stringify(page)).not.toMatch(/The dog is gone|Kennel\[\+A\]|Guests come|\/\/\|/)
  })

  it('keeps HTML as text and loads no image', () => {
    const { course } = miniature(
      adding('<script>x()</script> [a](javascript:x()) ![b](term:kennel)'),
    )
    const [{ html }] = course.page('kennel').blocks
    expect(html).toContain('&lt;script&gt;')
    expect(html).not.toMatch(/<script|<img|href="javascript/)
  })

  it('takes the outcome, text and files that name its version most closely', () => {
    const changes = {
      'lesson.md': [
        bothVersions,
        ['//| fails: required: Int', '//| fails: required: Int\n//| prints (3): 4'],
        ['of dogs.\n', 'of dogs.\n::: only 2\nOld.\n:::\n::: only 3\nNew.\n:::\n'],
      ],
      'given.3.scala': 'class Animal',
    }
    const { course } = miniature(changes)
    const [old, recent] = ['2.13', '3'].map((scala) => course.page('kennel', scala))
    expect([old.blocks[1].outcome, recent.blocks[1].outcome]).toEqual(['fails', 'prints'])
    expect(old.blocks[0].html).toMatch(/Old\.<\/p>\n$/)
    expect(recent.blocks[0].html).not.toContain('Old')
    expect(old.exercise.starter.given[0].text).toContain('Dog')
    expect(recent.exercise.starter.given).toEqual([{ name: 'given.scala', text: 'class Animal' }])
  })

  it('pins an example to a compiler, with its own options and libraries', () => {
    const directives = [
      'scala: 2.12',
      'options: -Xlint:a,b -feature',
      'libraries: scalaz',
      'compiles',
    ]
    const [pinned] = examplesOf(example(...directives.map((line) => `//| ${line}`), '1'), '3')
    expect(pinned.snippet).toEqual({
      code: '1',
      scala: '2.12',
      options: ['-Xlint:a,b', '-feature'],
      libraries: ['scalaz'],
    })
  })

  it('gives an example the earlier ones that it names, and what they were given', () => {
    const [, , third] = examplesOf({
      ...adding(
        ['//| id: a\n//| given: Bone', '//| id: b\n//| given: a', '//| given: b, a']
          .map((directives) => `~~~scala\n//| compiles\n${directives}\n1\n~~~`)
          .join('\n'),
      ),
      'given/Bone.java': 'class Bone {}',
    })
    expect(third.snippet.given.map(({ name }) => name)).toEqual(['Bone.java', 'a.scala', 'b.scala'])
  })

  it('is refused for an unknown lesson or version, or a malformed lesson', () => {
    const { course } = miniature()
    expect(() => course.page('cattery')).toThrow('There is no lesson "cattery".')
    expect(() => course.page('kennel', '3')).toThrow('runs on Scala 2.13, not 3')
    expect(() => miniature(example('1')).course.page('kennel')).toThrow(/malformed.*lesson\.md:7/)
  })
})

describe('a malformed lesson is reported with its file and line', () => {
  const inLesson = (old: string, text: string) => ({ 'lesson.md': [[old, text]] })
  const inExercise = (old: string, text: string) => ({ 'exercise.md': [[old, text]] })

  it('unless it is sound', () => expect(problemsOf({})).toEqual([]))

  it.each([
    ['course.yaml:1: `format`: this version', { '../../course.yaml': 'format: 2\nchapters: []' }],
    [
      'chapter.md:3: The lesson `cat` has no folder',
      { '../chapter.md': [['kennel', 'kennel, cat']] },
    ],
    ['cat:1: This is stray', { '../cat/lesson.md': '' }],
    ['glossary.md:1: This term has no definition', { '../glossary.md': '## Kennel' }],
    ['lesson.md:1: The file must open with YAML', { 'lesson.md': 'Hello' }],
    ['lesson.md:2: This is not valid YAML', inLesson('title: Why', 'title: `Why`')],
    ['lesson.md:3: `scala`', inLesson('[2.13]', '[2.11]')],
    ['lesson.md:4: Unrecognized key: "build"', inLesson('[2.13]', '[2.13]\nbuild: [a]')],
    ['lesson.md:7: Declare what this code does', example('1')],
    [
      'lesson.md:7: The outcomes `compiles`, `prints` clash',
      example('//| compiles', '//| prints: 1', '1'),
    ],
    ['lesson.md:8: An example has no directive `fail`', example('//| fail: x', '1')],
    ['lesson.md:8: `fails` needs a value', example('//| fails: ...', '1')],
    ['lesson.md:8: `4` is not a Scala version', example('//| compiles (4)', '1')],
    ['lesson.md:9: `show` takes', example('//| compiles', '//| show: all', '1')],
    [
      'lesson.md:9: On Scala 2.13, `zoo` is neither',
      example('//| compiles', '//| given: zoo', '1'),
    ],
    ['lesson.md:7: This is never shown', example('//| compiles', '//| only: 3', '1')],
    ['lesson.md:7: This code would be shown without being compiled', adding('~~~\n1\n~~~')],
    ['lesson.md:8: This code would be shown', adding('- a\n  ~~~scala\n  1\n  ~~~')],
    ['lesson.md:7: A link leads to', adding('[a](notes.html)')],
    ['lesson.md:7: `::: note` is never closed', adding('::: note')],
    ['lesson.md:7: There is no box `tip`', adding('::: tip\n:::')],
    ['lesson.md:5: On Scala 2.13, the lesson needs exactly one', inLesson('takeaway', 'note')],
    ['lesson.md:13: This prediction needs an explanation', inLesson('It does.', '')],
    [
      'lesson.md:16: On Scala 2.13, no `choice` is the declared outcome',
      inLesson('//| compiles', '//| prints: 4\n//| choice: 1\n//| choice: 2'),
    ],
    ['exercise.md:1: Cannot read', { 'exercise.md': null }],
    ['exercise.md:3: Say how this fails', inExercise('//| misses: Widens', '')],
    [
      "exercise.md:5: This must be part of exactly one check's name",
      inExercise('misses: W', 'misses: X'),
    ],
    ['exercise.md:7: Write a numbered list of three hints', inExercise('3. Add a plus.', '')],
    ['exercise.md:28: A wrong answer needs a hint', inExercise('Guests come out.', '')],
    ['exercise.md:30: The text to replace must occur once', inExercise('- Kennel[A]', '- A')],
    ['exercise.md:37: On Scala 2.13, this check tests nothing', sections('## Check: Idle')],
    ['exercise.md:38: `exists` names nothing', sections('## Check: Short', '//| avoids: exists')],
    ['solution.scala:1: The solution for', { 'solution.scala': null }],
    ['starter.2.13.scala:1: The starter for', { 'starter.2.13.scala': 'class Kennel[A]' }],
    ['starter.3.scala:1: This file is stray', { 'starter.3.scala': '' }],
    ['Unused.scala:1: This file is stray', { 'given/Unused.scala': '' }],
    ['notes.txt:1: This file is stray', { 'notes.txt': '' }],
  ])('%s', (expected, changes) => {
    expect(problemsOf(changes)).toContainEqual(expect.stringContaining(expected))
  })
})
