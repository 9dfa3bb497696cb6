import { createEffect, createSignal, For, Match, on, Show, Switch, type JSX } from 'solid-js'
import type { SearchHit } from '../../main/api/types'
import { longestQuery } from '../../main/shared/limits'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Dialog } from '../controls/Dialog'
import { Icon } from '../controls/Icon'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'
import { createSearch } from './createSearch'
import { Hit } from './Hit'
import { rememberOpenedHit } from './opened-hit'

const suggestions = ['<:', '=>', '_*', '+A', 'type class', 'missing parameter type']
const mostRows = 6

export function SearchDialog(props: { onClose(): void }): JSX.Element {
  const [query, setQuery] = createSignal('')
  const [active, setActive] = createSignal(0)
  const answer = createSearch(useTutor().api, query)
  const hits = (): SearchHit[] => answer()?.hits ?? []
  const isEmpty = (): boolean => query().trim() === ''
  const isWaiting = (): boolean => answer()?.query !== query()
  const lines = (): number => query().split('\n', mostRows).length
  /** Enter came before the answer, and is meant for that answer's first hit. */
  let opensNext = false
  let field!: HTMLTextAreaElement
  let list!: HTMLUListElement

  function open(hit?: SearchHit): void {
    if (!hit) return
    props.onClose()
    rememberOpenedHit(hit)
    location.hash = href({ view: hit.kind === 'term' ? 'glossary' : 'lesson', id: hit.id })
  }
  function select(index: number): void {
    setActive(index)
    list.children[index]?.scrollIntoView({ block: 'nearest' })
  }
  function ask(text: string): void {
    opensNext = false
    setQuery(text)
    field.focus()
  }
  function onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.shiftKey) return
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (step && hits().length > 0) select((active() + step + hits().length) % hits().length)
    else if (event.key !== 'Enter') return
    else if (isWaiting()) opensNext = true
    else open(hits()[active()])
    event.preventDefault()
  }
  createEffect(on(answer, () => (opensNext ? open(hits()[0]) : select(0))))

  function status(): string {
    if (isEmpty()) return ''
    if (isWaiting()) return hits().length > 0 ? '' : 'Searching…'
    return hits().length > 0 ? count(hits().length, 'result') : 'No results'
  }

  return (
    <Dialog title="Search" class="search" bare onClose={() => props.onClose()}>
      <div class="search-field">
        <Icon name="search" />
        {/* An input would drop the line breaks of a pasted message. */}
        <textarea
          ref={field}
          autofocus
          rows={lines()}
          wrap="off"
          spellcheck={false}
          classList={{ pasted: lines() > 1 }}
          placeholder="Words, an operator, or a compiler's error"
          aria-label="Search lessons and the glossary"
          aria-autocomplete="list"
          aria-controls="search-hits"
          aria-activedescendant={hits().length > 0 ? `search-hit-${active()}` : undefined}
          value={query()}
          onInput={(event) => ask(event.currentTarget.value)}
          onKeyDown={onKey}
        />
        <button class="tool" aria-label="Close" onClick={() => props.onClose()}>
          <Icon name="cross" />
        </button>
      </div>
      <div aria-live="polite">
        <Show when={query().length > longestQuery}>
          <p class="search-note">
            Only the first {longestQuery.toLocaleString('en')} characters are searched. Paste just
            the error.
          </p>
        </Show>
        <Show when={answer()?.message}>
          {(message) => (
            <div class="search-message">
              <p class="eyebrow">This message, in plain words</p>
              <p>
                <Inline text={message().plain} />
              </p>
            </div>
          )}
        </Show>
      </div>
      <ul
        ref={list}
        id="search-hits"
        role="listbox"
        aria-label="Results"
        aria-busy={isWaiting()}
        aria-activedescendant={hits().length > 0 ? `search-hit-${active()}` : undefined}
        tabindex="0"
        hidden={hits().length === 0}
        classList={{ dimmed: isWaiting() }}
        onKeyDown={onKey}
      >
        <For each={hits()}>
          {(hit, index) => (
            <li
              id={`search-hit-${index()}`}
              role="option"
              aria-selected={index() === active()}
              onClick={() => open(hit)}
            >
              <Hit hit={hit} />
            </li>
          )}
        </For>
      </ul>
      <Switch>
        <Match when={answer()?.failure}>
          {(failure) => (
            <p class="search-note" role="alert">
              The search failed. {failure()}
            </p>
          )}
        </Match>
        <Match when={isEmpty()}>
          <div class="search-note">
            <p>
              Paste an error just as your compiler or build tool printed it, or try one of these.
            </p>
            <div class="search-suggestions">
              <For each={suggestions}>
                {(text) => (
                  <button class="button" onClick={() => ask(text)}>
                    {text}
                  </button>
                )}
              </For>
            </div>
          </div>
        </Match>
        <Match when={!isWaiting() && hits().length === 0}>
          <p class="search-note">No lesson or term matches. Try other words, or fewer.</p>
        </Match>
      </Switch>
      <div class="search-foot">
        <span>
          <kbd>↑</kbd> <kbd>↓</kbd> choose
        </span>
        <span>
          <kbd>Enter</kbd> open
        </span>
        <span>
          <kbd>Esc</kbd> close
        </span>
        <span role="status">{status()}</span>
      </div>
    </Dialog>
  )
}
