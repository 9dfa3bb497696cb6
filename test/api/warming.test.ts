import { expect, onTestFinished, test, vi } from 'vitest'
import { createApi } from '../../main/api'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { settingAt } from '../../main/api/warming'
import { root } from '../../scripts/setup/project.mjs'
import { miniature } from '../course/miniature'
import { temporaryFolder } from '../support/folders'

async function warmedFor(lesson: string) {
  const services = new Services({
    ...checkoutLocations(root, temporaryFolder()),
    lessons: miniature().folder,
    cacheFolders: [],
  })
  onTestFinished(() => services.close())
  await createApi(services).call('warm', { lesson, scala: '2.13' })
  return services.typechecker
}

test('warming starts that compiler alone, before any check', async () => {
  const typechecker = await warmedFor('kennel')
  const started = () => typechecker.statuses().filter(({ state }) => state !== 'stopped')
  await expect.poll(started).toEqual([{ scala: '2.13', state: 'ready' }])
})

test('a missing Java is told at the first check', async () => {
  vi.stubEnv('JAVA_HOME', temporaryFolder())
  onTestFinished(() => void vi.unstubAllEnvs())
  const typechecker = await warmedFor('kennel')
  const { reason } = await typechecker.check({ scala: '2.13', code: '' })
  expect(reason).toContain('Java was not found')
})

test('the setting to warm up in is the exercise’s, or a plain one for a lesson that has gone', () => {
  const at = (lesson) => settingAt({ lesson, scala: '2.13' }, () => miniature().course)
  expect(at('kennel')).toMatchObject({ scala: '2.13', given: [{ name: 'given.scala' }] })
  expect(at('gone')).toEqual({ scala: '2.13' })
})
