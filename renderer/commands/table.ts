import type { MenuName } from '../../main/api/desktop'
import type { Route } from '../app/route'
import { nameOf, onMac } from './keys'

export interface Command {
  title: string
  /** As CodeMirror writes them, such as `Mod-Shift-Enter`. `Mod` is Cmd on macOS, or else Ctrl. */
  keys?: string
  /** The menu, and the group within it. A separator is drawn between groups. */
  place: [menu: MenuName, group: string]
  /** A command does what a view offers for it: see offers.ts. Failing that, it opens this page. */
  opens?: Route
  /** The editor binds the keys, so they work only there. */
  inEditor?: boolean
  /** The keys of such a command also work on the controls around an editor. */
  aroundEditor?: boolean
  /** It works while a dialog is open, too. */
  overDialogs?: boolean
  toggle?: 'checkbox' | 'radio'
}

const file = {
  place: ['file', 'snippets'],
  opens: { view: 'playground' },
} satisfies Partial<Command>
const editing = { inEditor: true, overDialogs: true }
const size = { place: ['view', 'size'], overDialogs: true } satisfies Partial<Command>
const theme = {
  place: ['view', 'theme'],
  overDialogs: true,
  toggle: 'radio',
} satisfies Partial<Command>

// prettier-ignore
const table = {
  'new-snippet': { title: 'New snippet', ...file },
  'open-file': { title: 'Open a Scala file…', keys: 'Mod-o', ...file },
  'open-folder': { title: 'Open a project folder…', keys: 'Mod-Shift-o', place: file.place, opens: { view: 'project' } },
  'save-file': { title: 'Save the file', keys: 'Mod-s', place: file.place },
  profiles: { title: 'Profiles, export and import', place: ['file', 'profiles'], opens: { view: 'profiles' } },
  settings: { title: 'Settings', keys: 'Mod-,', place: ['file', 'settings'], opens: { view: 'settings' } },

  undo: { title: 'Undo', keys: 'Mod-z', place: ['edit', 'history'], ...editing },
  redo: { title: 'Redo', keys: onMac ? 'Mod-Shift-z' : 'Mod-y', place: ['edit', 'history'], ...editing },
  comment: { title: 'Comment or uncomment lines', keys: 'Mod-/', place: ['edit', 'code'], ...editing },
  complete: { title: 'Complete a name', keys: 'Ctrl-Space', place: ['edit', 'code'], ...editing },
  fix: { title: 'Apply the first fix', keys: 'Mod-.', place: ['edit', 'code'], inEditor: true, aroundEditor: true },
  'why-type': { title: 'Why does this have its type?', keys: 'Mod-i', place: ['edit', 'code'], inEditor: true },
  run: { title: 'Run the code', keys: 'Mod-Enter', place: ['edit', 'run'], inEditor: true, aroundEditor: true },
  submit: { title: 'Submit the exercise', keys: 'Mod-Shift-Enter', place: ['edit', 'run'] },

  sidebar: { title: 'Sidebar', keys: 'Mod-b', place: ['view', 'frame'], toggle: 'checkbox' },
  projector: { title: 'Projector mode', keys: 'F8', place: ['view', 'frame'], toggle: 'checkbox', overDialogs: true },
  larger: { title: 'Larger text', keys: 'Mod-=', ...size },
  smaller: { title: 'Smaller text', keys: 'Mod--', ...size },
  'usual-size': { title: 'Usual text size', keys: 'Mod-0', ...size },
  'theme-system': { title: 'System theme', ...theme },
  'theme-light': { title: 'Light theme', ...theme },
  'theme-dark': { title: 'Dark theme', ...theme },
  'theme-high-contrast': { title: 'High-contrast theme', ...theme },

  search: { title: 'Search…', keys: 'Mod-k', place: ['go', 'search'] },
  back: { title: 'Back', keys: onMac ? 'Mod-[' : 'Alt-ArrowLeft', place: ['go', 'history'] },
  forward: { title: 'Forward', keys: onMac ? 'Mod-]' : 'Alt-ArrowRight', place: ['go', 'history'] },
  'previous-lesson': { title: 'Previous lesson', keys: 'Alt-PageUp', place: ['go', 'lessons'] },
  'next-lesson': { title: 'Next lesson', keys: 'Alt-PageDown', place: ['go', 'lessons'] },
  'other-pane': { title: 'Between sidebar and page', keys: 'F6', place: ['go', 'lessons'] },
  home: { title: 'Home', keys: 'Mod-1', place: ['go', 'pages'], opens: { view: 'home' } },
  playground: { title: 'Playground', keys: 'Mod-2', place: ['go', 'pages'], opens: { view: 'playground' } },
  lab: { title: 'Variance lab', keys: 'Mod-3', place: ['go', 'pages'], opens: { view: 'lab' } },
  review: { title: 'Review', keys: 'Mod-4', place: ['go', 'pages'], opens: { view: 'review' } },
  glossary: { title: 'Glossary', keys: 'Mod-5', place: ['go', 'pages'], opens: { view: 'glossary' } },
  project: { title: 'Project', keys: 'Mod-6', place: ['go', 'pages'], opens: { view: 'project' } },
  ask: { title: 'Ask', keys: 'Mod-7', place: ['go', 'pages'], opens: { view: 'ask' } },
  practice: { title: 'Practice', keys: 'Mod-8', place: ['go', 'pages'], opens: { view: 'practice' } },
  teacher: { title: 'For teachers', place: ['go', 'pages'], opens: { view: 'teacher' } },

  shortcuts: { title: 'Keyboard shortcuts', keys: 'F1', place: ['help', 'keys'] },
  about: { title: 'About Scala Type Tutor', place: ['help', 'about'] },
} satisfies Record<string, Command>

export type CommandId = keyof typeof table

/** The keys, the native menus and the list of shortcuts are all made from this, in its order. */
export const commands: Record<CommandId, Command> = table

export const commandList = Object.entries(commands).map(([id, command]) => ({
  id: id as CommandId,
  ...command,
}))

/** Such as `Ctrl+K`, or empty. */
export function keysOf(id: CommandId): string {
  return nameOf(commands[id].keys ?? '')
}
