import { afterAll, expect, test } from 'vitest'
import { createApi } from '../../main/api'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { root } from '../../scripts/setup/project.mjs'
import { temporaryFolder } from '../support/folders'

const fence = (...lines: string[]) => ['```scala', ...lines, '```'].join('\n')
const starter = 'class Box[A]\n'
const solution = 'class Box[+A]\n'

const lessons = temporaryFolder({
  'course.yaml': 'format: 1\nchapters: [basics]\n',
  'basics/chapter.md': '---\ntitle: Basics\nlessons: [boxes]\n---\n\nAbout boxes.\n',
  'basics/boxes/lesson.md': `---
title: Boxes
scala: [2.13]
---

${fence('//| compiles', 'class Box[A]')}

::: answer
Mark it.
:::

::: predict widen
Does it widen?

${fence('//| compiles', 'val all: List[Any] = List(1)')}

It does.
:::

::: takeaway
Boxes can widen.
:::
`,
  'basics/boxes/exercise.md': `Let a box widen.

## Starter

//| misses: Widens

## Hints

1. Look.
2. Think.
3. Add a plus.

## Check: Widens

${fence('//| compiles', 'val wide: Box[Any] = new Box[Int]')}

## Wrong: narrows

${fence('//| misses: Widens', 'class Box[-A]')}

That is the other way round.
`,
  'basics/boxes/starter.scala': starter,
  'basics/boxes/solution.scala': solution,
})

const locations = { ...checkoutLocations(root, temporaryFolder()), lessons }
const services = new Services(locations)
const api = createApi(services)
afterAll(() => services.close())

const place = { lesson: 'boxes', scala: '2.13' } as const

test('a check tells of its compiler starting, and a cancelled one still resolves', async () => {
  const events: unknown[] = []
  const unsubscribe = api.onEvent((event) => events.push(event))
  const snippet = { code: 'val a: String = 1', scala: '2.13' } as const
  expect(await api.call('check', { snippet })).toMatchObject({
    outcome: 'rejected',
    diagnostics: [{ line: 1, column: 17, lessons: [] }],
  })
  unsubscribe()
  expect(events).toContainEqual({ kind: 'compiler', status: { scala: '2.13', state: 'ready' } })

  const cancelled = await api.call('check', { snippet }, { signal: AbortSignal.abort() })
  expect(cancelled.outcome).toBe('cancelled')
})

test('the compiler decides a prediction, and the first choice stands', async () => {
  const predict = (choice: string) => api.call('predict', { ...place, prediction: 'widen', choice })
  await expect(predict('Perhaps')).rejects.toThrow('not among the choices')
  await predict('Does not compile')
  expect(await predict('Compiles')).toMatchObject({
    answer: 'Compiles',
    progress: { predictions: { widen: { choice: 'Does not compile', right: false } } },
  })
})

test('only a pass shows the solution, and only judged answers are recorded', async () => {
  const signal = AbortSignal.abort()
  const unjudged = await api.call('submit', { ...place, code: solution }, { signal })
  expect(unjudged.progress.attempts).toEqual([])

  const wrong = await api.call('submit', { ...place, code: starter })
  expect(wrong.progress.doneAt).toBeUndefined()
  await expect(api.call('modelAnswer', place)).rejects.toThrow('once the exercise is solved')

  const right = await api.call('submit', { ...place, code: solution })
  expect((await api.call('modelAnswer', place)).trim()).toBe(solution.trim())
  expect(right.progress).toMatchObject({
    doneAt: expect.any(String),
    attempts: [
      { passed: false, failed: ['Widens'] },
      { passed: true, failed: [] },
    ],
  })
})

test('a draft that is still on its way is saved by closing', async () => {
  const mine = { ...locations, home: temporaryFolder() }
  const before = new Services(mine)
  void createApi(before).call('saveDraft', { ...place, code: 'class Box' })
  await before.close()

  const after = new Services(mine)
  const { progress, compilers } = await createApi(after).call('startup', {})
  await after.close()
  expect(progress.lessons.boxes?.drafts['2.13']?.code).toBe('class Box')
  expect(compilers.map(({ version }) => version)).toEqual(['2.12.21', '2.13.18', '3.9.0'])
})

test('a snippet that two pages edit is kept twice, with a notice', async () => {
  const notices: string[] = []
  const stop = api.onEvent((event) => event.kind === 'notice' && notices.push(event.message))
  const keep = (code: string, replaces?: string) =>
    api.call('keepSnippet', { id: 's', snippet: { name: 'S', code, scala: '3' }, replaces })
  await keep('as both knew it')
  await keep('in one tab', 'as both knew it')
  expect(notices).toEqual([])
  await keep('in the other', 'as both knew it')
  const { id, snippet } = await api.call('dropSnippet', { id: 's', replaces: 'in one tab' })
  stop()
  expect(snippet.code).toBe('in the other')
  // The same text is displaced again, after its copy was renamed.
  await api.call('keepSnippet', { id, snippet: { ...snippet, name: 'Mine' } })
  await keep('in the other')
  expect(await keep('later', 'in one tab')).toMatchObject({ id, snippet: { name: 'Mine' } })
  expect(notices).toEqual(Array(2).fill(expect.stringContaining('kept as “S (other copy)”')))
})

test.each([
  ['toString', {}, 'There is no operation "toString".'],
  ['check', { snippet: { code: 7, scala: '3' } }, 'Bad input for "check": snippet.code'],
  ['visit', undefined, 'Bad input for "visit"'],
  ['saveDraft', { ...place, lesson: '__proto__', code: '' }, 'There is no lesson "__proto__".'],
])('%s with %j is refused', async (name, input, cause) => {
  await expect(api.call(name as never, input as never)).rejects.toThrow(cause)
})
