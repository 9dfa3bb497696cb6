import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { giveHeadStart } from '../../main/api/head-start'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { profilePath } from '../../main/progress/folder'
import { root } from '../../scripts/setup/project.mjs'
import { miniature } from '../course/miniature'
import { temporaryFolder } from '../support/folders'

const stoppedAt = (lesson: string) =>
  JSON.stringify({ format: 1, lessons: {}, lastPlace: { lesson, scala: '2.13' } })

/** The settings that compilers are started for, by the time that `giveHeadStart` returns. */
function warmed(home: string) {
  const services = new Services({ ...checkoutLocations(root, home), lessons: miniature().folder })
  const warm = vi.spyOn(services.typechecker, 'warm').mockReturnValue()
  giveHeadStart(services)
  return warm.mock.calls.flat()
}

test('the compiler starts at once, with the given code of the exercise where the learner stopped', () => {
  expect(warmed(temporaryFolder({ 'profiles/default.json': stoppedAt('kennel') }))).toMatchObject([
    { scala: '2.13', given: [{ name: 'given.scala' }] },
  ])
})

test('it starts for a lesson that has gone, too', () => {
  expect(warmed(temporaryFolder({ 'profiles/default.json': stoppedAt('gone') }))).toEqual([
    { scala: '2.13' },
  ])
})

test('none starts while it is not known who is there, or where they stopped', () => {
  const shared = { 'profiles/a.json': stoppedAt('kennel'), 'profiles/b.json': stoppedAt('kennel') }
  expect(warmed(temporaryFolder(shared))).toEqual([])
  expect(warmed(temporaryFolder())).toEqual([])
  const damaged = temporaryFolder({ 'profiles/default.json': '{"format":' })
  expect(warmed(damaged)).toEqual([])
  expect(readFileSync(profilePath(damaged), 'utf8')).toBe('{"format":')
})
