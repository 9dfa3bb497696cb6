import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { attempt, predict, saveDraft, seeHints, visit } from '../../main/shared/progress/changes'
import { Profile, profilePath } from '../../main/progress/profile'
import { temporaryFolder } from '../support/folders'

const place = { lesson: 'boxes', scala: '3' } as const
const at = '2026-01-02T03:04:05.000Z'

/** Released files look like this, and must open for ever. */
const firstFormat = {
  format: 1,
  lessons: {
    boxes: {
      drafts: { '2.13': { code: 'class Box[+A]', at } },
      predictions: { widen: { choice: 'Compiles', right: false, at } },
      hintsSeen: 2,
      attempts: [{ scala: '2.13', code: 'class Box[+A]', passed: true, failed: [], at }],
      doneAt: at,
    },
  },
  lastPlace: { lesson: 'boxes', scala: '2.13' },
}

function fileHolding(contents?: string) {
  const files = contents === undefined ? undefined : { 'profiles/default.json': contents }
  return profilePath(temporaryFolder(files))
}

async function open(file: string) {
  const heard: string[] = []
  return { profile: await Profile.open(file, (notice) => heard.push(notice.message)), heard }
}

const stored = (file: string) => JSON.parse(readFileSync(file, 'utf8'))

test('all kinds of progress are there on return', async () => {
  const file = fileHolding()
  const { profile } = await open(file)
  profile.update(visit(place))
  profile.update(saveDraft(place, 'val a = "é😀"'))
  profile.update(saveDraft({ ...place, scala: '2.12' }, 'val b = 2'))
  profile.update(predict('boxes', 'widen', { choice: 'Compiles', right: true }))
  profile.update(seeHints('boxes', 2))
  profile.update(attempt('boxes', { scala: '3', code: 'x', passed: true, failed: [] }))
  await profile.close()

  expect((await open(file)).profile.progress).toMatchObject({
    lastPlace: place,
    lessons: {
      boxes: {
        drafts: { '3': { code: 'val a = "é😀"' }, '2.12': { code: 'val b = 2' } },
        predictions: { widen: { choice: 'Compiles', right: true } },
        hintsSeen: 2,
        attempts: [{ code: 'x', passed: true }],
        doneAt: expect.any(String),
      },
    },
  })
  expect(readdirSync(path.dirname(file))).toEqual(['default.json'])
})

test('a change is saved unasked, while the app runs', async () => {
  const file = fileHolding()
  const { profile } = await open(file)
  profile.update(visit(place))
  await expect.poll(() => stored(file)).toEqual({ format: 1, lessons: {}, lastPlace: place })
})

test('what was earned or committed is not taken back', async () => {
  const { profile } = await open(fileHolding(JSON.stringify(firstFormat)))
  profile.update(predict('boxes', 'widen', { choice: 'Does not compile', right: true }))
  profile.update(seeHints('boxes', 1))
  for (let n = 1; n <= 25; n++)
    profile.update(attempt('boxes', { scala: '3', code: `${n}`, passed: false, failed: ['a'] }))
  await profile.close()

  const { predictions, hintsSeen, doneAt, attempts } = profile.progress.lessons.boxes!
  expect([predictions.widen?.right, hintsSeen, doneAt]).toEqual([false, 2, at])
  expect([attempts.length, attempts[0]?.code, attempts.at(-1)?.code]).toEqual([
    20,
    'class Box[+A]',
    '25',
  ])
})

test('an id may be the name of a built-in property', async () => {
  const { profile } = await open(fileHolding())
  const lesson = profile.update(predict('constructor', 'valueOf', { choice: 'a', right: true }))
  await profile.close()
  expect(Object.keys(lesson.predictions)).toEqual(['valueOf'])
})

test('the first format opens whole, and fields added since survive a save', async () => {
  const file = fileHolding(`\uFEFF${JSON.stringify({ ...firstFormat, theme: 'dark' })}`)
  const { profile } = await open(file)
  profile.update(visit(place))
  await profile.close()
  expect(profile.notices).toEqual([])
  expect(stored(file)).toEqual({ ...firstFormat, theme: 'dark', lastPlace: place })
})

test.each([
  ['cut short', JSON.stringify(firstFormat).slice(0, 80)],
  ['empty', ''],
  ['all zeros', '\0'.repeat(64)],
  ['of the wrong shape', '{"format":1,"lessons":{"boxes":7}}'],
])('a file that is %s is kept aside and reported', async (_how, contents) => {
  const file = fileHolding(contents)
  const { profile } = await open(file)
  profile.update(visit(place))
  await profile.close()

  const aside = readdirSync(path.dirname(file)).find((name) => name.includes('damaged'))!
  expect(readFileSync(path.join(path.dirname(file), aside), 'utf8')).toBe(contents)
  expect(profile.notices).toEqual([{ message: expect.stringContaining(aside) }])
  expect(stored(file).lastPlace).toEqual(place)
})

test('a file from a newer release is refused and left as it is', async () => {
  const contents = '{"format":99,"courses":[]}'
  const file = fileHolding(contents)
  const { profile } = await open(file)
  expect(profile.notices).toEqual([
    { about: 'saving', message: expect.stringContaining('newer release') },
  ])

  profile.update(visit(place))
  await expect(profile.close()).rejects.toThrow('newer release')
  expect(readFileSync(file, 'utf8')).toBe(contents)
  expect(readdirSync(path.dirname(file))).toEqual(['default.json'])
})

test('a file with a name that is too long is called that, and left as it is', async () => {
  const contents = JSON.stringify({ ...firstFormat, learner: { id: 'a', name: 'n'.repeat(250) } })
  const file = fileHolding(contents)
  const { profile } = await open(file)
  expect(profile.notices).toEqual([
    { about: 'saving', message: expect.stringContaining('"learner.name" is too long') },
  ])
  expect(readFileSync(file, 'utf8')).toBe(contents)
})

test('a failed save is reported once, and loses nothing when the disk is back', async () => {
  const file = fileHolding()
  const { profile, heard } = await open(file)
  writeFileSync(path.dirname(file), 'in the way')
  profile.update(saveDraft(place, 'kept'))
  await profile.save()
  await profile.save()
  expect(heard).toEqual([expect.stringContaining('not being saved')])

  rmSync(path.dirname(file))
  await profile.close()
  expect(stored(file).lessons.boxes.drafts['3'].code).toBe('kept')
  expect(profile.notices).toEqual([])
})

test('a file that can be read again ends the notice, though there is nothing to save', async () => {
  const file = fileHolding('{"format":99}')
  const { profile, heard } = await open(file)
  writeFileSync(file, JSON.stringify(firstFormat))
  await profile.refresh()
  expect([heard, profile.notices]).toEqual([[expect.stringContaining('saved again')], []])
})

test('two copies of the app on one profile keep the work of both', async () => {
  const file = fileHolding()
  const [first, second] = [(await open(file)).profile, (await open(file)).profile]
  first.update(saveDraft({ lesson: 'one', scala: '3' }, '1'))
  await first.save()
  second.update(saveDraft({ lesson: 'two', scala: '3' }, '2'))
  await second.close()
  first.update(seeHints('three', 1))
  await first.close()
  expect(Object.keys(stored(file).lessons)).toEqual(['one', 'two', 'three'])
})

test('what a crash left half written is cleared away', async () => {
  const file = fileHolding()
  mkdirSync(path.dirname(file))
  writeFileSync(`${file}.1-1.writing`, '{')
  utimesSync(`${file}.1-1.writing`, 0, 0)
  await open(file)
  expect(readdirSync(path.dirname(file))).toEqual([])
})
