import { createEffect, createMemo, For, on, type JSX } from 'solid-js'
import { createEntrySignal, currentEntry } from '../app/history-entry'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { withKeys } from '../commands/offers'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'
import { TermDefinition } from '../text/TermDefinition'

/** So that "by name" finds "By-name parameter". */
const plain = (text: string): string => text.toLowerCase().replaceAll('-', ' ')

const [filter, setFilter] = createEntrySignal('')

/** `id` is a term to go to. */
export function GlossaryView(props: { id?: string }): JSX.Element {
  const { course } = useTutor()
  const terms = createMemo(() => {
    const part = plain(filter()).trim()
    return course.glossary.filter(({ name }) => plain(name).includes(part))
  })
  let list!: HTMLDListElement
  function goToTerm(): void {
    const term = list.querySelector<HTMLElement>('[aria-current]')
    term?.scrollIntoView({ block: 'center' })
    term?.focus()
  }
  createEffect(
    on([() => props.id, currentEntry], ([, { position }]) => {
      // This waits until the frame has scrolled a new page to its top.
      if (!position) queueMicrotask(goToTerm)
    }),
  )
  return (
    <div class="page">
      <header>
        <PageTitle text="Glossary" />
      </header>
      <div class="glossary-filter">
        <input
          class="input"
          type="search"
          aria-label="Find a term"
          placeholder="Find a term"
          value={filter()}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <p class="muted" role="status">
          {terms().length > 0
            ? count(terms().length, 'term')
            : withKeys('No term has that name. Search looks in the lessons too', 'search')}
        </p>
      </div>
      <dl ref={list} class="glossary">
        <For each={terms()}>
          {(term) => (
            <div tabindex="-1" aria-current={term.id === props.id || undefined}>
              <dt>
                <Inline text={term.name} />
              </dt>
              <dd>
                <TermDefinition term={term} />
              </dd>
            </div>
          )}
        </For>
      </dl>
    </div>
  )
}
