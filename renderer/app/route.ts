import type { ScalaVersion } from '../../main/api/types'

/** Each has its entry in tools.ts. */
const toolNames = [
  'playground',
  'ask',
  'lab',
  'project',
  'glossary',
  'practice',
  'review',
  'track',
  'teacher',
  'assignment',
  'profiles',
  'settings',
] as const

export type ToolName = (typeof toolNames)[number]

export type Route =
  | { view: 'home' }
  | { view: ToolName; id?: string }
  | { view: 'chapter'; id: string }
  | { view: 'lesson'; id: string; scala?: ScalaVersion }

export function href(route: Route): string {
  if (route.view === 'home') return '#/'
  if (route.id === undefined) return `#/${route.view}`
  const query = route.view === 'lesson' && route.scala ? `?scala=${route.scala}` : ''
  return `#/${route.view}/${encodeURIComponent(route.id)}${query}`
}

/** Undefined for an address that leads nowhere. */
export function parseRoute(hash: string): Route | undefined {
  const [path = '', query] = hash.replace(/^#\/?/, '').split('?')
  const [view, encodedId] = path.split('/')
  if (!view) return { view: 'home' }
  const id = decode(encodedId)
  if (isTool(view)) return id ? { view, id } : { view }
  if (!id) return undefined
  if (view === 'chapter') return { view, id }
  if (view !== 'lesson') return undefined
  const scala = new URLSearchParams(query).get('scala')
  return scala === '2.12' || scala === '2.13' || scala === '3' ? { view, id, scala } : { view, id }
}

export function isTool(view: string | undefined): view is ToolName {
  return toolNames.some((name) => name === view)
}

function decode(part = ''): string | undefined {
  try {
    return decodeURIComponent(part)
  } catch {
    return undefined
  }
}
