import type { ScalaVersion } from '../../main/api/types'

export type Route =
  | { view: 'home' }
  | { view: 'glossary' }
  | { view: 'chapter'; id: string }
  | { view: 'lesson'; id: string; scala?: ScalaVersion }

export function href(route: Route): string {
  if (route.view === 'home') return '#/'
  if (route.view === 'glossary') return '#/glossary'
  const query = route.view === 'lesson' && route.scala ? `?scala=${route.scala}` : ''
  return `#/${route.view}/${encodeURIComponent(route.id)}${query}`
}

/** Undefined for an address that leads nowhere. */
export function parseRoute(hash: string): Route | undefined {
  const [path = '', query] = hash.replace(/^#\/?/, '').split('?')
  const [view, encodedId] = path.split('/')
  if (!view) return { view: 'home' }
  if (view === 'glossary') return { view }
  const id = decode(encodedId)
  if (!id) return undefined
  if (view === 'chapter') return { view, id }
  if (view !== 'lesson') return undefined
  const scala = new URLSearchParams(query).get('scala')
  return scala === '2.12' || scala === '2.13' || scala === '3' ? { view, id, scala } : { view, id }
}

function decode(part = ''): string | undefined {
  try {
    return decodeURIComponent(part)
  } catch {
    return undefined
  }
}
