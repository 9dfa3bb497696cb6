import { readFileSync, utimesSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { takeHeadStart } from '../../main/api/head-start'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { settingAt } from '../../main/api/warming'
import { profilePath } from '../../main/progress/folder'
import { latestPlace } from '../../main/progress/latest-place'
import { root } from '../../scripts/setup/project.mjs'
import { miniature } from '../course/miniature'
import { temporaryFolder } from '../support/folders'

const stoppedAt = (lesson: string, scala = '2.13') =>
  JSON.stringify({ format: 1, lessons: {}, lastPlace: { lesson, scala } })

function launch(profile: string) {
  const home = temporaryFolder({ 'profiles/default.json': profile })
  const locations = {
    ...checkoutLocations(root, home),
    lessons: miniature().folder,
    cacheFolders: [],
  }
  const headStart = takeHeadStart(locations)
  const services = new Services(locations, headStart)
  onTestFinished(() => services.close())
  return { home, headStart, services }
}

test('the JVM that starts first is the one that answers, and ends with the app', async () => {
  const { headStart, services } = launch(stoppedAt('kennel'))
  const sent = vi.spyOn(headStart.jvm.stdin, 'write')
  const state = () => services.typechecker.statuses().find(({ scala }) => scala === '2.13').state
  await expect.poll(state).toBe('ready')
  const { outcome } = await services.typechecker.check({ scala: '2.13', code: 'val early = 1' })
  expect(outcome).toBe('accepted')
  // It warmed up with the given code of the exercise in scope.
  expect(sent.mock.calls[0][0]).toContain('"Dog"')
  expect(sent.mock.calls.join()).toContain('val early = 1')
  await services.close()
  expect(headStart.jvm.signalCode).toBe('SIGKILL')
})

test('a missing Java is told at the first check', async () => {
  vi.stubEnv('JAVA_HOME', temporaryFolder())
  onTestFinished(() => void vi.unstubAllEnvs())
  const { services } = launch(stoppedAt('kennel'))
  const { reason } = await services.typechecker.check({ scala: '2.13', code: '' })
  expect(reason).toContain('Java was not found')
})

test('the setting to warm up in is the exercise’s, or a plain one for a lesson that has gone', () => {
  const at = (lesson) => settingAt({ lesson, scala: '2.13' }, () => miniature().course)
  expect(at('kennel')).toMatchObject({ scala: '2.13', given: [{ name: 'given.scala' }] })
  expect(at('gone')).toEqual({ scala: '2.13' })
})

test('among several learners, it is for the one who was here last', () => {
  const home = temporaryFolder({
    'profiles/a.json': stoppedAt('one', '2.12'),
    'profiles/b.json': stoppedAt('two', '3'),
    'profiles/c.json': stoppedAt('three'),
  })
  for (const key of ['a', 'c']) utimesSync(profilePath(home, key), 1000, 1000)
  expect(latestPlace(home)).toEqual({ lesson: 'two', scala: '3' })
})

test('a version that this release lacks is no place', () => {
  const home = temporaryFolder({ 'profiles/default.json': stoppedAt('kennel', '4') })
  expect(latestPlace(home)).toBeUndefined()
})

test.each(['{"format":', 'null', '{"format":1,"lessons":{}}'])(
  'none starts for the profile %s, which is left alone',
  (profile) => {
    const { home, headStart } = launch(profile)
    expect(headStart).toBeUndefined()
    expect(readFileSync(profilePath(home), 'utf8')).toBe(profile)
  },
)

test('none starts in a new data folder', () => {
  expect(takeHeadStart(checkoutLocations(root, temporaryFolder()))).toBeUndefined()
})
