import { createSignal, onCleanup, onMount } from 'solid-js'
import { href } from '../app/route'
import { isDialogOpen } from '../controls/Dialog'
import { matches, nameOf } from './keys'
import { commandList, commands, type CommandId } from './table'

export interface Offer {
  run(): void
  /** Default: always. */
  enabled?(): boolean
  checked?(): boolean
}

const [offers, setOffers] = createSignal<Partial<Record<CommandId, Offer>>>({})

/**
 * The command that has just opened a page. It runs again once that page offers a handler for it.
 */
let opener: CommandId | undefined

/** Registers handlers for commands, for as long as the calling view is mounted. */
export function offer(offered: Partial<Record<CommandId, Offer>>): void {
  setOffers((all) => ({ ...all, ...offered }))
  onMount(() => {
    const waiting = opener && offered[opener]
    if (!waiting) return
    opener = undefined
    waiting.run()
  })
  const own = Object.values(offered)
  onCleanup(() =>
    setOffers((all) =>
      Object.fromEntries(Object.entries(all).filter(([, each]) => !own.includes(each))),
    ),
  )
}

export function isEnabled(id: CommandId): boolean {
  if (isDialogOpen() && !commands[id].overDialogs) return false
  const offered = offers()[id]
  return offered ? (offered.enabled?.() ?? true) : commands[id].opens !== undefined
}

export function isChecked(id: CommandId): boolean {
  return offers()[id]?.checked?.() ?? false
}

export function perform(id: CommandId): void {
  if (!isEnabled(id)) return
  const { opens } = commands[id]
  const offered = offers()[id]
  opener = offered ? undefined : id
  if (offered) offered.run()
  else if (opens) location.hash = href(opens)
}

/** For a tooltip, such as `Settings (Ctrl+,)`. */
export function withKeys(words: string, id: CommandId): string {
  const { keys } = commands[id]
  return keys ? `${words} (${nameOf(keys)})` : words
}

/** The page reads the keys itself, so that they work in a browser too. */
export function listenForKeys(): void {
  function pressed(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return
    const command = commandList.find(
      ({ keys, inEditor, aroundEditor }) =>
        keys && (!inEditor || aroundEditor) && matches(keys, event),
    )
    if (!command) return
    // In a browser, Ctrl+Enter on a link opens a new tab.
    if (command.aroundEditor && !isEnabled(command.id)) return
    event.preventDefault()
    // A held key would make a switch flicker.
    if (!(event.repeat && command.toggle)) perform(command.id)
  }
  window.addEventListener('keydown', pressed)
  onCleanup(() => window.removeEventListener('keydown', pressed))
}
