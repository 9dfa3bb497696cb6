import { expect, test } from 'vitest'
import { href, parseRoute } from '../../../renderer/app/route'

test.each([
  ['#/', { view: 'home' }],
  ['#/glossary', { view: 'glossary' }],
  ['#/chapter/variance', { view: 'chapter', id: 'variance' }],
  ['#/lesson/a%2Fb', { view: 'lesson', id: 'a/b' }],
  ['#/lesson/boxes?scala=2.13', { view: 'lesson', id: 'boxes', scala: '2.13' }],
])('%s is a route', (hash, route) => {
  expect(parseRoute(hash)).toEqual(route)
  expect(href(route)).toBe(hash)
})

test.each(['#/nowhere/x', '#/lesson', '#/lesson/%E0'])('%s leads nowhere', (hash) => {
  expect(parseRoute(hash)).toBeUndefined()
})

test('an unknown version is left out', () => {
  expect(parseRoute('#/lesson/boxes?scala=4')).toEqual({ view: 'lesson', id: 'boxes' })
})
