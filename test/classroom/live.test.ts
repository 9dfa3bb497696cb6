import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs'
import { truncateSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { anonymiseCode, boardLearner, currentSeats } from '../../main/classroom/live/board'
import { ClassFolder } from '../../main/classroom/live/folder'
import { writeBundle } from '../../main/classroom/packs/bundle'
import { scaffold } from '../../main/classroom/packs/scaffold'
import { desk, fileOf } from '../support/desk'
import { temporaryFolder } from '../support/folders'
import { isWindows } from '../support/systems'
import { awkward } from './exports'

const place = { lesson: 'covariance', scala: '3' }
const week = { title: 'Week 1', lessons: [{ id: 'covariance' }] }

afterEach(() => vi.useRealTimers())

async function lab(...names) {
  const folder = path.join(temporaryFolder(), 'Klasse 7ü')
  const teacher = desk()
  const { id, code } = await teacher.call('startClass', { folder, title: 'Scala 1' })
  const learners = names.map(() => desk())
  for (const [index, name] of names.entries())
    await learners[index].call('joinClass', { folder, name })
  const files = (ending) =>
    readdirSync(path.join(folder, 'learners'))
      .filter((name) => name.endsWith(ending))
      .sort((a, b) => parseInt(b.split('.')[1]) - parseInt(a.split('.')[1]))
      .map((name) => path.join(folder, 'learners', name))
  const board = () => teacher.call('classBoard', { id })
  async function drafts(reader = teacher) {
    const pile = crypto.randomUUID()
    await reader.call('addClassWork', { pile, id })
    const { learners, refused } = await reader.call('classReport', { pile })
    const work = await Promise.all(
      learners.map(({ name }) => reader.call('learnerWork', { pile, learner: name })),
    )
    return [
      ...work.map((lessons) => lessons[0]?.code[0]?.code),
      ...refused.map(({ reason }) => reason),
    ]
  }
  return { folder, teacher, id, code, learners, files, board, drafts }
}

/** Types, and closes the app, which hands all work in. */
async function handIn(learner, code) {
  await learner.call('saveDraft', { ...place, code })
  await learner.call('syncClass', { exercise: { ...place, code } })
  await learner.services.close()
}

test('work reaches the teacher, and nobody else can read it or the playground', async () => {
  const { folder, learners, files, drafts, board } = await lab(awkward)
  const snippet = { name: 'Diary', code: 'val diary = 1', scala: '3' }
  await learners[0].call('keepSnippet', { id: 'a', snippet })
  await handIn(learners[0], 'val secret = 1')
  expect(await drafts()).toEqual(['val secret = 1'])
  expect((await board()).learners).toMatchObject([{ name: awkward, state: 'away' }])
  for (const file of files('.age')) {
    expect(readFileSync(file, 'latin1')).toMatch(/^age-encryption\.org\/v1\n/)
    expect(readFileSync(file, 'latin1') + file).not.toMatch(/secret|onerror/)
  }
  await expect(desk().call('openClass', { folder })).rejects.toThrow('does not have the key')
  const { Decrypter } = await import('age-encryption')
  const { teacher, id } = await lab()
  const stranger = new Decrypter()
  stranger.addIdentity(JSON.parse((await teacher.call('classKey', { id })).text).identity)
  await expect(stranger.decrypt(readFileSync(files('work.age')[0]))).rejects.toThrow()
})

test('a backup of the key serves a second teacher, and holds only what a class is told of', async () => {
  const { folder, teacher, id, code, learners, drafts, files } = await lab('Ada')
  await learners[0].call('keepSnippet', {
    id: 'a',
    snippet: { name: 'Diary', code: '1', scala: '3' },
  })
  await handIn(learners[0], 'val a = 1')
  const { name, text } = await teacher.call('classKey', { id })
  const second = desk()
  const other = await lab()
  const wrong = fileOf(name, (await other.teacher.call('classKey', { id: other.id })).text)
  await expect(second.call('openClass', { folder, key: wrong })).rejects.toThrow('does not open')
  expect(await second.call('openClass', { folder, key: fileOf(name, text) })).toMatchObject({
    id,
    code,
  })
  expect(await drafts(second)).toEqual(['val a = 1'])
  const { Decrypter } = await import('age-encryption')
  const own = new Decrypter()
  own.addIdentity(JSON.parse(text).identity)
  const sent = JSON.parse(await own.decrypt(readFileSync(files('work.age')[0]), 'text'))
  expect(Object.keys(sent.progress)).toEqual(['lessons'])
  if (!isWindows)
    expect(statSync(path.join(second.home, 'classes/taught', `${id}.json`)).mode & 0o077).toBe(0)
})

test('a folder that is gone is not made again, and gets the work when it is back', async () => {
  const { folder, learners, board, drafts } = await lab('Ada')
  await board()
  renameSync(folder, `${folder}-away`)
  await learners[0].call('saveDraft', { ...place, code: 'val offline = 1' })
  expect(await learners[0].call('syncClass', {})).toMatchObject({
    handedIn: false,
    fault: expect.stringContaining('is not there'),
  })
  expect(await board()).toMatchObject({
    fault: expect.stringContaining('is not there'),
    learners: [{ name: 'Ada' }],
  })
  await learners[0].services.close()
  expect(existsSync(folder)).toBe(false)
  renameSync(`${folder}-away`, folder)
  expect(await desk(learners[0].home).call('syncClass', {})).toMatchObject({
    handedIn: true,
    fault: undefined,
  })
  expect(await drafts()).toEqual(['val offline = 1'])
})

test('what a classmate deletes is sent again, and a changed key gets nothing', async () => {
  const { folder, learners, files, board } = await lab('Ada')
  rmSync(path.join(folder, 'learners'), { recursive: true })
  await learners[0].call('syncClass', {})
  expect(files('.age')).toHaveLength(2)

  const other = JSON.parse(readFileSync(path.join((await lab()).folder, 'class.json'), 'utf8'))
  const own = JSON.parse(readFileSync(path.join(folder, 'class.json'), 'utf8'))
  writeFileSync(
    path.join(folder, 'class.json'),
    JSON.stringify({ ...own, recipient: other.recipient }),
  )
  const before = files('.age')
  const { fault, code } = await learners[0].call('syncClass', {
    exercise: { ...place, code: 'new' },
  })
  expect([fault, (await board()).fault]).toEqual(
    Array(2).fill(expect.stringContaining('someone has changed')),
  )
  expect(files('.age')).toEqual(before)
  expect((await desk().call('peekClass', { folder })).code).not.toBe(code)
})

test('half-written files and conflict copies do no harm, and old editions are cleared', async () => {
  const { learners, files, board, drafts } = await lab('Ada')
  await handIn(learners[0], 'val first = 1')
  for (const ending of ['work.age', 'status.age'])
    for (const copy of [" (Ada's conflicted copy)", '.sync-conflict-20260101', '-LAPTOP'])
      cpSync(
        files(ending).find((name) => !/conflict|LAPTOP/.test(name)),
        files(ending)
          .find((name) => !/conflict|LAPTOP/.test(name))
          .replace(/\.age$/, `${copy}.age`),
      )
  await handIn(desk(learners[0].home), 'val second = 2')
  await handIn(desk(learners[0].home), 'val third = 3')
  expect(files('.work.age')).toHaveLength(2)
  const latest = [files('.work.age')[0], files('.status.age')[0]]
  const whole = latest.map((file) => readFileSync(file))
  for (const file of latest) truncateSync(file, statSync(file).size - 1)
  expect([await drafts(), (await board()).learners[0].state]).toEqual([
    ['val second = 2'],
    'working',
  ])
  latest.forEach((file, index) => writeFileSync(file, whole[index]))
  expect([await drafts(), (await board()).learners[0].state]).toEqual([['val third = 3'], 'away'])
})

test.each([
  ['cut short', (text) => text.slice(0, 20)],
  ['newer release', (text) => text.replace('"format": 1', '"format": 2')],
])('an assignment that stays unreadable is reported: %s', async (reason, spoil) => {
  vi.useFakeTimers({ toFake: ['performance'] })
  const { folder, teacher, id, learners, board } = await lab('Ada', 'Zoe')
  const [ada, zoe] = learners
  const assignment = await teacher.call('shareAssignment', { id, assignment: week })
  const file = path.join(folder, (await board()).shared[0].file)
  const whole = readFileSync(file, 'utf8')
  writeFileSync(file, spoil(whole))
  for (const learner of learners)
    expect((await learner.call('syncClass', {})).fault).toBeUndefined()
  vi.advanceTimersByTime(60_000)
  for (const code of ['val a = 1', 'val a = 2']) {
    await ada.call('saveDraft', { ...place, code })
    expect(await ada.call('syncClass', {})).toMatchObject({
      fault: expect.stringContaining(reason),
      handedIn: true,
    })
  }
  expect((await zoe.call('leaveClass', {})).fault).toBeUndefined()
  writeFileSync(file, whole)
  const { fault, assignments } = await ada.call('syncClass', {})
  expect([fault, assignments[assignment].title]).toEqual([undefined, week.title])
})

test('no clock and no file time reorders work, assignments or the queue', async () => {
  const { teacher, id, learners, files, board, drafts } = await lab('Ada', 'Zoe')
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2040-01-01') })
  const assignment = await teacher.call('shareAssignment', { id, assignment: week })
  await handIn(learners[0], 'val earlier = 1')
  await learners[1].call('askForHelp', { request: { note: 'First' } })
  await learners[1].call('syncClass', {})
  await board()

  vi.setSystemTime(new Date('2001-01-01'))
  await teacher.call('shareAssignment', {
    id,
    assignment: { ...week, id: assignment, title: 'Changed' },
  })
  const ada = desk(learners[0].home)
  await ada.call('askForHelp', { request: {} })
  await handIn(ada, 'val later = 2')
  files('.age').forEach((file, index) => utimesSync(file, index, index))
  const { queue, learners: shown } = await board()
  expect(queue.map((key) => shown.find((one) => one.key === key).name)).toEqual(['Zoe', 'Ada'])
  expect((await drafts())[0]).toBe('val later = 2')
  expect((await learners[1].call('syncClass', {})).assignments[assignment].title).toBe('Changed')
})

test('a removed assignment stays removed, and a pack is only offered', async () => {
  const { teacher, id, learners, board } = await lab('Ada')
  const [ada] = learners
  const assignment = await teacher.call('shareAssignment', { id, assignment: week })
  await teacher.call('sharePack', {
    id,
    file: fileOf('club.typepack', writeBundle(scaffold('club', 'Club', 'docs'))),
  })
  const { packs } = await ada.call('syncClass', {})
  expect([packs, await ada.call('packs', {})]).toMatchObject([[{ id: 'club', version: '1.0' }], []])
  await expect(ada.call('classPack', { file: '../class.json' })).rejects.toThrow('no longer offers')
  await ada.call('installPack', { file: await ada.call('classPack', { file: packs[0].file }) })
  await ada.call('removeAssignment', { id: assignment })
  expect(await ada.call('syncClass', {})).toMatchObject({
    packs: [],
    assignments: { [assignment]: { removed: true } },
  })
  for (const { file } of (await board()).shared)
    await teacher.call('withdrawFromClass', { id, file })
  expect((await board()).shared).toEqual([])
})

test('a learner who leaves is off the board, stays in the report, and sends no more', async () => {
  const { learners, board, drafts, folder } = await lab('Ada')
  await expect(learners[0].call('joinClass', { folder: (await lab()).folder })).rejects.toThrow(
    'Leave it first',
  )
  await learners[0].call('saveDraft', { ...place, code: 'val last = 1' })
  await learners[0].call('leaveClass', {})
  await handIn(learners[0], 'val afterwards = 2')
  expect([(await board()).learners, await drafts()]).toEqual([[], ['val last = 1']])
  await expect(desk().call('startClass', { folder, title: 'Again' })).rejects.toThrow(
    'holds a class already',
  )
})

test('while a request to a slow folder is overdue, no other is sent', async () => {
  const folder = new ClassFolder(temporaryFolder({ 'class.json': '{}' }), 20)
  let answer
  const hanging = new Promise((resolve) => (answer = resolve))
  await expect(folder.withTimeout(() => hanging)).rejects.toThrow('does not answer')
  const next = vi.fn()
  await expect(folder.withTimeout(next)).rejects.toThrow('does not answer')
  expect(next).not.toHaveBeenCalled()
  answer()
  await hanging
  expect(String(await new ClassFolder(folder.path).read('class.json', 10))).toBe('{}')
})

test('of two computers the one in use counts, and a long silence means away', () => {
  const seat = (presence, lesson, ageMs) => ({
    ageMs,
    status: {
      learner: { id: 'a', name: 'Ada' },
      presence,
      lesson,
      done: [],
      isStuck: true,
      predictions: {},
    },
  })
  const seats = [
    ...currentSeats([seat('closed', 'home', 1), seat('here', 'old', 900), seat('here', 'lab', 50)]),
  ]
  expect(
    seats.map(([key, one]) => [boardLearner(key, one, 100), boardLearner(key, one, 10).state]),
  ).toMatchObject([[{ lesson: 'lab', state: 'stuck' }, 'away']])
})

test('an example for the projector has no comments and no name, and keeps its lines', () => {
  expect(anonymiseCode('/* By\nAda */ val ada = "ADA King, // Adam" // Ada\nada', 'Ada King')).toBe(
    '\n       val ada = "someone someone, // Adam"\nada',
  )
})
