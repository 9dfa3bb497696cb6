import type { ScalaVersion } from '../../main/api/types'
import { scalaVersions } from '../../main/shared/snippet'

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
  'quiz',
  'class',
  'lecture',
  'profiles',
  'settings',
] as const

export type ToolName = (typeof toolNames)[number]

export type Route =
  | { view: 'home' }
  | { view: ToolName; id?: string }
  | { view: 'chapter'; id: string }
  | { view: 'lesson'; id: string; scala?: ScalaVersion; exercise?: string }

export function href(route: Route): string {
  if (route.view === 'home') return '#/'
  if (route.id === undefined) return `#/${route.view}`
  const query = new URLSearchParams()
  if (route.view === 'lesson' && route.scala) query.set('scala', route.scala)
  if (route.view === 'lesson' && route.exercise) query.set('exercise', route.exercise)
  return `#/${route.view}/${encodeURIComponent(route.id)}${query.size > 0 ? `?${query.toString()}` : ''}`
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
  const asked = new URLSearchParams(query)
  const scala = scalaVersions.find((version) => version === asked.get('scala'))
  const exercise = asked.get('exercise')
  return {
    view,
    id,
    ...(scala && { scala }),
    ...(exercise && { exercise }),
  }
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
