import { expect, test } from 'vitest'
import { parseRoute } from '../../renderer/app/route'
import { desk } from '../support/desk'
import { readJson } from './release'

test('the addresses of the release lead where they led', () => {
  const routes: Record<string, object> = readJson('routes.json')
  for (const [hash, route] of Object.entries(routes)) expect(parseRoute(hash), hash).toEqual(route)
})

test('the chapters, tracks and terms that addresses and packs name are still there', () => {
  const outline = desk().services.course.outline()
  for (const part of ['chapters', 'tracks', 'glossary'] as const) {
    const ids = outline[part].map(({ id }) => id)
    expect(readJson('ids.json')[part].filter((id: string) => !ids.includes(id))).toEqual([])
  }
})
