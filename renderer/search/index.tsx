import { createSignal, Show, type JSX } from 'solid-js'
import { offer, withKeys } from '../commands/offers'
import { keysOf } from '../commands/table'
import { Icon } from '../controls/Icon'
import { SearchDialog } from './SearchDialog'
import './search.css'

const [isOpen, setOpen] = createSignal(false)

function openSearch(): void {
  setOpen(true)
}

/** Shows the search dialog when it is asked for. The app mounts this once. */
export function Search(): JSX.Element {
  offer({ search: { run: openSearch } })
  return (
    <Show when={isOpen()}>
      <SearchDialog onClose={() => setOpen(false)} />
    </Show>
  )
}

export function SearchButton(): JSX.Element {
  const keys = keysOf('search')
  return (
    <button
      class="search-button"
      aria-haspopup="dialog"
      aria-keyshortcuts={keys.replace('Ctrl', 'Control').replace('Cmd', 'Meta')}
      title={withKeys('Search', 'search')}
      onClick={openSearch}
    >
      <Icon name="search" />
      <span>Search</span>
      <kbd aria-hidden="true" data-keys={keys} />
    </button>
  )
}
