import { createSignal, onCleanup, Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { modifierName } from '../editor/keys'
import { SearchDialog } from './SearchDialog'
import './search.css'

const [isOpen, setOpen] = createSignal(false)

export function openSearch(): void {
  setOpen(true)
}

/** The button, the key and the dialog. The frame holds one. */
export function Search(): JSX.Element {
  const isMac = modifierName() === 'Cmd'
  function onKey(event: KeyboardEvent): void {
    // Ctrl with Alt is AltGr. On a layout without Latin letters, the key's place counts.
    const isK = /^[a-z]$/i.test(event.key) ? /k/i.test(event.key) : event.code === 'KeyK'
    if (!isK || !(isMac ? event.metaKey : event.ctrlKey) || event.altKey || event.shiftKey) return
    event.preventDefault()
    event.stopPropagation()
    openSearch()
  }
  window.addEventListener('keydown', onKey, { capture: true })
  onCleanup(() => window.removeEventListener('keydown', onKey, { capture: true }))
  return (
    <>
      <button
        class="search-button"
        aria-label="Search"
        aria-haspopup="dialog"
        aria-keyshortcuts={isMac ? 'Meta+K' : 'Control+K'}
        onClick={openSearch}
      >
        <Icon name="search" />
        <span>Search</span>
        <kbd aria-hidden="true">{modifierName()}+K</kbd>
      </button>
      <Show when={isOpen()}>
        <SearchDialog onClose={() => setOpen(false)} />
      </Show>
    </>
  )
}
